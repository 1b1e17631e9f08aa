# shellcheck shell=bash
# Completes glassterm and xwsh. The tables come from the program's own.

# Lines of "option|argument|meaning". An argument that starts with = lists the words it can be.
_glassterm_options() {
    if [[ $1 == xwsh ]]; then
        printf '%s\n' '@xwshOptions@'
    else
        printf '%s\n' '@options@'
    fi
}

# _glassterm_values ARGUMENT: a line for each thing that it can be.
_glassterm_values() {
    case $1 in
    =*) tr ' ' '\n' <<<"${1#=}" ;;
    colour) awk 'NF == 4 && $1 != "!" { print $4 }' /usr/share/X11/rgb.txt ;;
    encoding) iconv -l | tr -d / ;;
    font) xlsfonts ;;
    pattern) fc-list -f '%{family[0]}\n' :spacing=mono && echo monospace ;;
    resource) tr ' ' '\n' <<<'@resources@' | sed 's/.*/*&:/' ;;
    esac 2>/dev/null
}

# _glassterm_offer WORD: offers those lines of the input that begin as the word does.
_glassterm_offer() {
    local typed=${1//[\\\'\"]/} line
    while IFS= read -r line; do
        # Case matters only in options.
        [[ $line == "$typed"* || ($line != [-+]* && ${line,,} == "${typed,,}"*) ]] || continue
        # Inside an open quote the line stands as it is.
        [[ ${COMP_WORDS[COMP_CWORD]} == [\'\"]* ]] || printf -v line %q "$line"
        COMPREPLY+=("$line")
    done
}

_glassterm() {
    local profile=${1##*/} word=$2 index option argument='' meaning
    local -A arguments
    COMPREPLY=()
    [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *" -profile xwsh "* ]] && profile=xwsh
    # shellcheck disable=SC2034 # bash has no place to show a meaning.
    while IFS='|' read -r option argument meaning; do
        arguments[$option]=$argument
    done < <(_glassterm_options "$profile")

    for ((index = 1; index < COMP_CWORD; index++)); do
        option=${COMP_WORDS[index]}
        if [[ -n $argument ]]; then
            argument=
        elif [[ $option == -e || $option == -- ]]; then
            if declare -F _command_offset >/dev/null; then
                _command_offset $((index + 1))
            elif ((index + 1 == COMP_CWORD)); then
                mapfile -t COMPREPLY < <(compgen -c -- "$word")
            else
                compopt -o default
            fi
            return
        elif [[ $option == [-+]* ]]; then
            argument=${arguments[$option]-}
        fi
    done

    case $argument in
    '') _glassterm_offer "$word" < <(printf '%s\n' "${!arguments[@]}") ;;
    file | path | device) compopt -o default ;;
    *) _glassterm_offer "$word" < <(_glassterm_values "$argument") ;;
    esac
    [[ -z $argument && $word == /* ]] && compopt -o default
    [[ $argument == resource ]] && compopt -o nospace
    return 0
}

complete -F _glassterm glassterm xwsh
