package org.tautline.exchange.tables;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Values;

/**
 * The tables, in the order in which they are written and built. A column is named for a feature of the metamodel, or by
 * one of the other names below. Each kind is told by columns that no later kind in {@link #BY_CERTAINTY} has.
 */
enum TableKind {
    MODEL("Model", Literals.STRUCTURE, "lengthUnit forceUnit", "name=title"),
    MATERIALS("Materials", Literals.MATERIAL, "elasticModulus grade", "id=material " + Aliases.MATERIAL),
    SECTIONS(
            "Sections",
            Literals.SECTION,
            "area shape profile",
            "id=section,designation,aiscmanuallabel area=a,ax inertiaX=ix,ixx inertiaY=iy,iyy,i,i33,i3 inertiaZ=iz,izz,i22,i2"
                    + " torsionConstant=j,it weight=w,selfweight sectionModulusX=sx,sxx,welx sectionModulusY=sy,syy,wy,wely,s33"
                    + " sectionModulusZ=sz,szz,wz,welz,s22 breakingForce=mbl,mbf,breakingload " + Aliases.MATERIAL),
    NODES(
            "Nodes",
            Literals.NODE,
            "x y z",
            "id=node,joint,point x=xcoord,xcoordinate,coordinatex,easting,east,e y=ycoord,ycoordinate,coordinatey,northing,north,n"
                    + " z=zcoord,zcoordinate,coordinatez,elevation,elev,level,height,rl,h"
                    + " reference=referencenode,refnode,relativeto,basenode system=coordinatesystem,coordsys"),
    SUPPORTS(
            "Supports",
            Literals.SUPPORT,
            "fixed ux uy uz rx ry rz kx ky kz krx kry krz",
            "node=joint,support fixed=restraints,restraint,fixity ux=dx,tx uy=dy,ty uz=dz,tz rx= ry= rz="),
    MEMBERS(
            "Members",
            Literals.MEMBER,
            "nodes start",
            "id=member,element type=kind,membertype,elementtype section=profile,crosssection start=from,i,a,node1,nodei,nodea,inode,n1,startnode,fromnode,jointi"
                    + " end=to,j,b,node2,nodej,nodeb,jnode,n2,endnode,tonode,jointj tension=pretension,t0 horizontalTension= unstressedLength=l0 prestrain="),
    PARTS("Parts", Literals.PART, "upTo", "member=cable"),
    LOADS(
            "Loads",
            Literals.LOAD,
            "loadCase fx fy fz px py pz mx my mz qx qy qz change",
            "loadCase=case,lc,pattern type=kind,loadtype node=joint members=member,element,elements px= py= pz= at=position"),
    /** Load combinations as people list them. An exported model has them among its items. */
    COMBINATIONS(
            "Combinations",
            Literals.ITEM,
            "",
            "loadCase=case,lc,pattern,loadpattern,casename factor=scalefactor,sf,gamma,γ,loadfactor selfWeight= directions="),
    /** The rows of every other class, in a table for each {@link ItemSlot}. */
    ITEMS("Items", Literals.ITEM, "", "");

    static final List<TableKind> BY_CERTAINTY =
            List.of(MODEL, PARTS, LOADS, MEMBERS, SECTIONS, MATERIALS, NODES, SUPPORTS);

    private static final class Aliases {
        static final String MATERIAL =
                "elasticModulus=e,modulus,youngsmodulus,emodulus shearModulus=g thermalExpansion=alpha,α"
                        + " unitWeight=gamma,γ,specificweight,weightdensity density=rho,ρ,massdensity poisson=nu,ν,poissonsratio,poissonratio yieldStress=fy hardening= grade=";
    }

    private final String title;
    private final EClass type;
    private final String telling;
    private final String aliases;

    TableKind(String title, EClass type, String telling, String aliases) {
        this.title = title;
        this.type = type;
        this.telling = telling;
        this.aliases = aliases;
    }

    String title() {
        return title;
    }

    EClass type() {
        return type;
    }

    /** Whether these columns can make a table of this kind. */
    boolean isRecognisedBy(Collection<String> columns) {
        return Values.words(telling).stream().anyMatch(columns::contains);
    }

    /** The column for each {@link TextDecoder#key} that a heading may have. */
    Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        boolean named = Types.needsId(type);
        for (String entry : Values.words(aliases + " note=notes,comment,comments,description,remark,remarks"
                + (named ? " id=name,label,no,nr,number,tag" : ""))) {
            String column = entry.substring(0, entry.indexOf('='));
            for (String name : entry.split("[=,]")) {
                columns.put(TextDecoder.key(name), column);
                for (String suffix : List.of("id", "no", "name", "number")) {
                    columns.putIfAbsent(TextDecoder.key(name) + suffix, column);
                }
            }
        }
        if (type != Literals.ITEM) {
            columns.putAll(featuresOf(Types.concrete(type)));
        }
        if (this == LOADS) {
            // One column serves the loads on one member and those on several.
            columns.put("member", "members");
        }
        return columns;
    }

    /** The column for the key of each property of these classes. */
    static Map<String, String> featuresOf(Collection<EClass> types) {
        Map<String, String> columns = new LinkedHashMap<>();
        types.forEach(type -> Features.properties(type)
                .forEach(feature -> columns.put(TextDecoder.key(feature.getName()), feature.getName())));
        return columns;
    }
}
