# shellcheck shell=bash
# ./tautline bench. See docs/performance.md.

need_cholmod() {
    { command -v cc >/dev/null && [[ -f /usr/include/suitesparse/cholmod.h ]] &&
        [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p) == *libopenblas.so* ]]; } ||
        install_packages "CHOLMOD with OpenBLAS" gcc libc6-dev libsuitesparse-dev libopenblas0-pthread
    cc -O2 -I/usr/include/suitesparse "$root/releng/bench/cholmod-peer.c" -lcholmod -o "$work/cholmod-peer" ||
        fail "releng/bench/cholmod-peer.c does not compile against the installed CHOLMOD."
}

run_bench() {
    local rows=" ${*:-solve factor editor} "
    need_product
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cp "$root/examples/guyed-tower.taut" "$work"
    cp -R "$root/examples" "$work"
    display=(env)
    [[ $rows != *" solve "* ]] || command -v ccx >/dev/null || install_packages CalculiX calculix-ccx
    [[ $rows != *" factor "* ]] || need_cholmod
    [[ $rows != *" editor "* ]] || need_test_display
    # The young generation holds all that one step of the scaling row allocates, for the large net as for the small.
    local options='-Dtautline.application=org.tautline.bench.application -Xms2g -Xmx2g -Xmn1g'
    TAUTLINE_DROPINS=$product/bench TAUTLINE_OPTS=$options \
        "${display[@]}" "$product/tautline" bench "$product" "$work" "$@"
}
