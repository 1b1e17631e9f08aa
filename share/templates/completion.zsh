#compdef glassterm xwsh
# The tables come from the program's own. They have lines of "option|argument|meaning", and an
# argument that starts with = lists the words it can be.

_glassterm_families() {
    local -a families=(monospace ${(f)"$(_call_program fonts "fc-list -f '%{family[0]}\n' :spacing=mono")"})
    compadd "$@" -M 'm:{a-z}={A-Z}' -a families
}

_glassterm_resources() {
    local names='@resources@'
    compadd "$@" -S : -- '*'${^=names}
}

_glassterm() {
    local table line option argument action
    local -a specs
    if [[ $service == xwsh || " $words " == *' -profile xwsh '* ]]; then
        table='@xwshOptions@'
    else
        table='@options@'
    fi
    for line in ${(f)table}; do
        option=${line%%|*} line=${line#*|}
        argument=${line%%|*} line=${line#*|}
        case $argument in
        ('='*) action=":value:(${argument#=})" ;;
        (command*) action=':*::command: _normal' ;;
        (colour) action=':colour:_x_color' ;;
        (display) action=':display:_x_display' ;;
        (font) action=':font:_x_font' ;;
        (encoding) action=':encoding:{compadd -- ${${=$(iconv -l)}%%/*}}' ;;
        (pattern) action=':font family:_glassterm_families' ;;
        (resource) action=':resource:_glassterm_resources' ;;
        (file|path|device) action=":${argument}:_files" ;;
        (?*) action=":${argument}: " ;;
        (*) action= ;;
        esac
        [[ $argument == resource ]] && option='*'$option
        specs+=("${option}[${${line//\\/\\\\}//\]/\\]}]$action")
    done
    _arguments : $specs '::shell:_absolute_command_paths'
}

_glassterm "$@"
