# Tells the terminal where prompts and output begin (OSC 133), and the directory (OSC 7).
# Source it at the end of ~/.config/fish/config.fish. From version 4, fish does all this itself.

if status is-interactive; and string match -q '3.*' $version; and not contains $TERM dumb linux
    function _glassterm_before_prompt --on-event fish_prompt
        printf '\e]7;file://%s%s\a' $hostname (string escape --style=url -- $PWD)
        # In the prompt, the mark comes back with each redraw. Themes may replace the function.
        if not functions fish_prompt | string match -q '*_glassterm_prompt*'
            functions --erase _glassterm_prompt
            functions --copy fish_prompt _glassterm_prompt
            function fish_prompt
                # The prompt goes first, while $status is still the command's.
                set --local lines (_glassterm_prompt)
                printf '\e]133;A\a'
                printf '%s\n' $lines
            end
        end
    end

    function _glassterm_before_command --on-event fish_preexec
        printf '\e]133;C\a'
    end

    function _glassterm_after_command --on-event fish_postexec
        printf '\e]133;D;%s\a' $status
    end
end
