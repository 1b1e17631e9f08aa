# shellcheck shell=bash
# Tells the terminal where prompts and output begin (OSC 133), and the directory (OSC 7).
# For bash 4.4 or later. Source it at the end of ~/.bashrc.

[[ $- == *i* && $TERM != dumb && $TERM != linux && -z ${_glassterm_mark-} ]] || return 0

# After a resize, bash draws only the last line of its prompt again.
_glassterm_mark='\[\e]133;A;redraw=last\a\]'

# It runs before any theme's hook, which would change the command's status.
_glassterm_note_status() {
    _glassterm_status=$?
    return "$_glassterm_status"
}

_glassterm_before_prompt() {
    local status=$? LC_ALL=C path='' index
    for ((index = 0; index < ${#PWD}; index++)); do
        case ${PWD:index:1} in
        [-/._~A-Za-z0-9]) path+=${PWD:index:1} ;;
        *) printf -v path '%s%%%02X' "$path" "'${PWD:index:1}" ;;
        esac
    done
    # L starts a new line if the output did not end with one.
    printf '\e]133;D;%s\a\e]133;L\a\e]7;file://%s%s\a' "${_glassterm_status-}" "$HOSTNAME" "$path"
    # Themes set these anew for each prompt.
    [[ $PS1 == *"$_glassterm_mark"* ]] || PS1=$_glassterm_mark$PS1
    [[ ${PS0-} == *'133;C'* ]] || PS0+='\e]133;C\a'
    return "$status"
}

# The other must run after any theme's hook. From bash 5.1, this may be an array.
if [[ -n ${PROMPT_COMMAND[1]-} ]]; then
    PROMPT_COMMAND=(_glassterm_note_status "${PROMPT_COMMAND[@]}" _glassterm_before_prompt)
else
    # shellcheck disable=SC2128,SC2178
    PROMPT_COMMAND=$'_glassterm_note_status\n'${PROMPT_COMMAND:+$PROMPT_COMMAND$'\n'}_glassterm_before_prompt
fi
