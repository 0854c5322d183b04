# shellcheck shell=bash
# What the build needs of the machine: a JDK, Maven 3.9, and for the workbench GTK and a display.

maven_version=3.9.16

say() {
    echo "tautline: $*" >&2
}

fail() {
    say "$@"
    exit 2
}

# install_packages WHAT PACKAGE...: installs Debian packages where that needs no password, and else names them.
install_packages() {
    local what=$1 as_root=(env DEBIAN_FRONTEND=noninteractive)
    shift
    [[ $EUID == 0 ]] || as_root=(sudo -n "${as_root[@]}")
    if [[ -z ${TAUTLINE_NO_INSTALL-} ]] && command -v apt-get >/dev/null && "${as_root[@]}" true 2>/dev/null; then
        say "$what is missing; installing $*"
        "${as_root[@]}" apt-get update -qq >&2 || true
        "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@" >&2 && return
    fi
    fail "$what is missing. On Debian or Ubuntu: sudo apt-get install $*"
}

need_jdk() {
    local javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
    if ! command -v "$javac" >/dev/null; then
        [[ -z ${JAVA_HOME-} ]] || fail "JAVA_HOME names $JAVA_HOME, which is not a JDK."
        install_packages "A JDK" openjdk-17-jdk-headless
    fi
    [[ $("$javac" -version 2>&1) =~ javac\ ([0-9]+) && ${BASH_REMATCH[1]} -ge 17 ]] ||
        fail "The JDK must be 17 or later. Name one in JAVA_HOME."
}

need_gtk() {
    [[ $OSTYPE != linux* || $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p) == *libgtk-3.so.0* ]] ||
        install_packages "GTK 3" libgtk-3-0 fonts-dejavu-core
}

# Sets `display` to the command prefix that gives the UI tests a screen of their own.
need_test_display() {
    display=(env)
    [[ $OSTYPE == linux* ]] || return 0
    need_gtk
    { command -v xvfb-run && command -v xauth && command -v xdotool; } >/dev/null ||
        install_packages "A display for the UI tests" xvfb xauth xdotool
    display=(env -u WAYLAND_DISPLAY NO_AT_BRIDGE=1 xvfb-run --auto-servernum '--server-args=-screen 0 1600x1000x24')
}

# Sets `mvn` to a Maven 3.9, as Tycho demands. An older Maven fetches it, from whichever mirror the user has set up.
need_maven() {
    need_jdk
    mvn=$state/maven/apache-maven-$maven_version/bin/mvn
    [[ ! -x $mvn ]] || return 0
    command -v mvn >/dev/null || install_packages Maven maven
    # Outside the checkout, or the older Maven would load Tycho.
    local outside
    outside=$(mktemp -d)
    if [[ $(cd "$outside" && mvn --batch-mode --version 2>&1) == *"Apache Maven 3.9."* ]]; then
        mvn=mvn
    else
        say "fetching Maven $maven_version"
        (cd "$outside" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
            "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" "-DoutputDirectory=$outside/maven") \
            >"$state/build.log" 2>&1 ||
            fail "Maven $maven_version could not be fetched; see $state/build.log, or put a Maven 3.9 on the PATH."
        rm -rf "$state/maven" "$state/maven.new"
        mv "$outside/maven" "$state/maven.new"
        mv "$state/maven.new" "$state/maven"
    fi
    rm -rf "$outside"
}
