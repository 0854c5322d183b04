# Stands in for OpenSees while a script runs, and reports each of its commands to ScriptRunner.
# Arguments: the script, a scratch folder, the commands that give a value, and the other commands.
namespace eval ::recorder {
    lassign $::argv script scratch answered unanswered
    variable self [file normalize [info script]]
    # For each file that the script has written, the scratch file that took its place.
    variable written [dict create]
}
fconfigure stdout -encoding utf-8 -translation lf -buffering full
foreach name {open source exit unknown} {
    rename $name ::recorder::tcl_$name
}

proc ::recorder::send {place words} {
    set fields [concat $place $words]
    set line ""
    foreach field $fields {
        append line \x1f [string map [list \n " " \r " " \t " " \x1f " "] $field]
    }
    chan puts stdout $line
}

# The file and line of the innermost command that stands in a file of the script.
proc ::recorder::place {} {
    variable self
    for {set level [expr {[info frame] - 2}]} {$level > 0} {incr level -1} {
        set frame [info frame $level]
        if {[dict exists $frame file] && [dict get $frame file] ne $self} {
            return [list [dict get $frame file] [dict get $frame line]]
        }
    }
    return {{} 0}
}

proc ::recorder::tell {args} {
    send [place] $args
}

proc ::recorder::ask {args} {
    send [place] $args
    chan flush stdout
    return [lrange [string trim [chan gets stdin]] 1 end]
}

# A pattern or a fibre section may end with a body of further commands.
proc ::recorder::enclose {least args} {
    set body [lindex $args end]
    if {[llength $args] < $least || [string is double -strict $body] || [lindex $args 1] ni {Plain Fiber fiberSec}} {
        send [place] $args
    } else {
        send [place] [lrange $args 0 end-1]
        uplevel 1 $body
    }
}

proc ::recorder::finish {place words} {
    send $place $words
    chan flush stdout
    tcl_exit 0
}

proc ::recorder::stand_in {path} {
    variable written
    set full [file normalize $path]
    expr {[dict exists $written $full] ? [dict get $written $full] : $path}
}

# Results are all zero here, and must not replace those of a real run. So what the script writes goes to scratch.
proc open {path {access r} args} {
    if {![string match |* $path] && $access ni {r rb RDONLY} && [::recorder::stand_in $path] eq $path} {
        set copy [file join $::recorder::scratch [dict size $::recorder::written]]
        if {[file isfile $path] && ![string match w* $access]} {
            file copy $path $copy
        }
        dict set ::recorder::written [file normalize $path] $copy
    }
    ::recorder::tcl_open [::recorder::stand_in $path] $access {*}$args
}

proc source {args} {
    set path [::recorder::stand_in [lindex $args end]]
    set channel [::recorder::tcl_open $path rb]
    set encoding [expr {[read $channel 2] eq "\xff\xfe" ? "unicode" : "utf-8"}]
    close $channel
    set options [expr {[llength $args] > 1 ? [lrange $args 0 end-1] : [list -encoding $encoding]}]
    uplevel 1 [list ::recorder::tcl_source {*}$options $path]
}

proc exit {{status 0}} {
    if {$status != 0} {
        ::recorder::finish [::recorder::place] [list !error "it exits with the status $status"]
    }
    ::recorder::finish {{} 0} !end
}
interp alias {} quit {} exit
interp alias {} pset {} set

proc unknown {args} {
    if {[auto_load [lindex $args 0]]} {
        return [uplevel 1 $args]
    }
    ::recorder::tell {*}$args
}

foreach name [split $::recorder::answered ,] {
    interp alias {} $name {} ::recorder::ask $name
}
foreach name [split $::recorder::unanswered ,] {
    interp alias {} $name {} ::recorder::tell $name
}
interp alias {} pattern {} ::recorder::enclose 5 pattern
interp alias {} section {} ::recorder::enclose 4 section
unset name

set argv0 $::recorder::script
set argv {}
set argc 0
if {[catch {source $::recorder::script} ::recorder::cause] == 1} {
    if {![regexp {\(file "([^"]*)" line (\d+)\)} $::errorInfo -> file line] || ![file isfile $file]} {
        lassign {{} 0} file line
    }
    ::recorder::finish [list $file $line] [list !error $::recorder::cause]
}
exit
