package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import org.tautline.mechanics.MemberLoads;

/**
 * All that acts at one moment.
 *
 * @param nodeLoads forces and moments, six a node
 * @param memberLoads by piece
 * @param lengths the unstressed length of each piece
 */
record Loading(double[] nodeLoads, MemberLoads[] memberLoads, double[] lengths) {
    static Loading none(Mesh mesh) {
        MemberLoads[] memberLoads = new MemberLoads[mesh.pieces.length];
        Arrays.fill(memberLoads, MemberLoads.NONE);
        return new Loading(new double[6 * mesh.nodeCount], memberLoads, new double[mesh.pieces.length]);
    }

    Loading copy() {
        return new Loading(nodeLoads.clone(), memberLoads.clone(), lengths.clone());
    }
}
