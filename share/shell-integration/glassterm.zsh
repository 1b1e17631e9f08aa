# Tells the terminal where prompts and output begin (OSC 133), and the directory (OSC 7).
# Source it at the end of ~/.zshrc.

[[ -o interactive && $TERM != (dumb|linux) ]] || return 0

_glassterm_before_prompt() {
    local code=$? mark=$'%{\e]133;A\a%}' encoded character
    [[ -o prompt_percent ]] || mark=
    emulate -L zsh -o no_multibyte
    for character in ${(s::)PWD}; do
        [[ $character == [-/._~A-Za-z0-9] ]] || printf -v character '%%%02X' "'$character"
        encoded+=$character
    done
    printf '\e]133;D;%s\a\e]7;file://%s%s\a' $code $HOST $encoded
    # In the prompt, the mark comes back with each redraw. Themes set the prompt anew each time.
    [[ $PS1 == *$mark* ]] || PS1=$mark$PS1
    [[ -n $mark ]] || printf '\e]133;A\a'
}

_glassterm_before_command() {
    printf '\e]133;C\a'
}

autoload -Uz add-zsh-hook
add-zsh-hook precmd _glassterm_before_prompt
add-zsh-hook preexec _glassterm_before_command
