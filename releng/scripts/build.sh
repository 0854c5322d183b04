# shellcheck shell=bash
# The builds behind ./tautline. What they keep between runs lies in .build/.

state=$root/.build

# Sets `product` to the folder for the sources as they are now. It is named by their checksum, so an edit makes a new
# one, and a workbench that runs from the old one is not disturbed.
name_product() {
    local sum
    sum=$(cd "$root" && find pom.xml .mvn bundles features releng examples \
        \( -name target -o -name src-gen -o -name pom.tycho -o -name '.*' ! -name .mvn -o -path 'examples/*' -type d \) \
        -prune -o -type f ! -name '*~' \( ! -path 'examples/*' -o -name '*.taut' \) -exec cksum {} + |
        LC_ALL=C sort | cksum)
    product=$state/product-${sum%% *}
}

# Lets one build run at a time. The lock goes with file descriptor 9, so a killed build leaves none behind.
lock() {
    { mkdir -p "$state" && exec 9>"$state/lock"; } || fail "cannot build: $root is not writable."
    if command -v flock >/dev/null; then
        flock --nonblock 9 || { say "waiting for another build" && flock 9; }
    else
        perl -e 'flock(STDOUT, 2)' >&9
    fi
}

maven() {
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseParallelGC ${MAVEN_OPTS-}" "${display[@]-env}" \
        "$mvn" --batch-mode --no-transfer-progress --file "$root/pom.xml" "$@" </dev/null
}

# Runs Maven with one line of progress for each module on standard error, and the rest in a log.
maven_quietly() {
    local log=$state/build.log line
    maven "$@" 2>&1 | tee "$log" | while IFS= read -r line; do
        if [[ $line =~ ^\[INFO\]\ Building\ (\[[a-z-]+\]\ )?(.*)\ [^\ ]+\ +(\[[0-9]+/[0-9]+\])$ ]]; then
            echo "  ${BASH_REMATCH[3]} ${BASH_REMATCH[2]}" >&2
        fi
    done && return
    grep -m 30 '^\[ERROR\]' "$log" >&2 || tail -n 30 "$log" >&2
    fail "the build failed. Its log is $log"
}

# Puts the product that Maven has just made in its place, whole or not at all.
install_product() {
    [[ ! -d $product ]] || return 0
    local made=$root/releng/product/target/products/org.tautline.product/linux/gtk/x86_64
    [[ $OSTYPE != darwin* ]] || made=${made%/linux/*}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse
    find "$state" -maxdepth 1 -name 'product-*' -mtime +0 -exec rm -rf {} +
    rm -rf "$product.new"
    mkdir "$product.new"
    cp -R "$made/plugins" "$made/configuration" "$root/releng/product/root/." "$product.new"
    mkdir "$product.new/bench" "$product.new/lib"
    cp "$root/releng/spark/target/tautline-spark.jar" "$product.new/lib"
    cp "$root"/releng/bench/target/org.tautline.bench-*.jar "$product.new/bench"
    mv "$product.new" "$product"
    "$product/tautline" --prepare >&2 || say "the quick start could not be prepared; commands will start more slowly."
}

need_product() {
    name_product
    [[ ! -d $product ]] || return 0
    (
        cd "$root"
        lock
        [[ ! -d $product ]] || exit 0
        say "building. The first build fetches Eclipse and takes a few minutes."
        need_maven
        maven_quietly -Dquick clean package
        install_product
    )
}

run_format() {
    [[ $# == 0 ]] || fail "format takes no arguments."
    lock
    need_maven
    maven --quiet --non-recursive spotless:apply
}

run_package() {
    [[ $# == 0 ]] || fail "package takes no arguments."
    lock
    need_maven
    name_product
    maven_quietly '-P!lint-and-test' clean package
    install_product
    rm -rf dist
    mkdir dist
    cp releng/product/target/archives/* dist/
    cp releng/repository/target/tautline-*-p2.zip dist/
    cp -R releng/core-jar/target/maven dist/
    cp -R releng/mechanics-jar/target/maven dist/
    ls -d dist/*
}

run_test() {
    local options=(--fail-at-end) words=() word status=0
    for word in "$@"; do
        case $word in
            --long) options+=(-DexcludedTags=none) ;;
            -*) fail "test has no option $word. See tautline test --help." ;;
            *) words+=("$word") ;;
        esac
    done
    if [[ -n ${words[0]-} ]]; then
        local bundle=${words[0]#org.tautline.}
        local tests=tests/org.tautline.${bundle%.tests}.tests
        [[ -d $tests/src ]] ||
            fail "no tests for '$bundle'. There are: $(printf '%s\n' tests/*/src | sed 's/.*tautline\.//; s/\.tests.*//' | xargs)"
        local modules=$tests,releng/codegen,features/org.tautline.runtime.feature,bundles/org.tautline.elements,bundles/org.tautline.analyses
        if [[ $bundle == product* ]]; then
            modules+=,releng/spark,releng/product,releng/repository,releng/core-jar,releng/mechanics-jar
        else
            options+=('-P!package')
        fi
        options+=(--projects "$modules" --also-make -Dspotless.check.skip -Dcheckstyle.skip)
        [[ -z ${words[1]-} ]] || options+=("-Dtest=${words[1]}" -Dsurefire.failIfNoSpecifiedTests=false)
    fi
    lock
    need_maven
    need_test_display
    name_product
    rm -rf tests/*/target/surefire-reports
    maven "${options[@]}" clean verify || status=1
    [[ $status != 0 || -n ${words[0]-} ]] || install_product
    print_test_totals
    return $status
}

print_test_totals() {
    find tests -path '*/surefire-reports/TEST-*.xml' -exec cat {} + | awk '
        /^ *<testcase / { run++ }
        /^ *<(failure|error)[ >]/ { failed++ }
        /^ *<skipped[ \/>]/ { skipped++ }
        END { printf "%d passed, %d failed, %d skipped\n", run - failed - skipped, failed, skipped }'
}
