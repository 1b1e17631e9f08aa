# Completes glassterm and xwsh. The tables come from the program's own.

# Lines of "option|argument|meaning". An argument that starts with = lists the words it can be.
function __glassterm_options
    if string match -qr '^(\S*/)?xwsh | -profile xwsh ' -- "$argv "
        echo '@xwshOptions@'
    else
        echo '@options@'
    end
end

function __glassterm_values --argument-names argument
    switch $argument
        case '=*'
            string sub -s 2 -- $argument | string split ' '
        case colour
            awk 'NF == 4 && $1 != "!" { print $4 }' /usr/share/X11/rgb.txt 2>/dev/null
        case encoding
            iconv -l | string trim -c /
        case font
            command -q xlsfonts; and xlsfonts 2>/dev/null
        case pattern
            echo monospace
            command -q fc-list; and fc-list -f '%{family[0]}\n' :spacing=mono
        case resource
            printf '*%s:\n' (string split ' ' '@resources@')
        case file path device
            __fish_complete_path (commandline -ct) ''
    end
end

# fish's own notion of options has no place for those that start with a plus.
function __glassterm_complete
    set -l words (commandline -opc)
    set -l options (__glassterm_options $words)
    set -l argument
    set -e words[1]
    while set -q words[1]
        set -l word $words[1]
        set -e words[1]
        if test -n "$argument"
            set argument
        else if contains -- $word -e --
            complete -C (string join -- ' ' (string escape -- $words) (commandline -ct) | string collect -a)
            return
        else
            set argument (string replace -rf -- '^'(string escape --style=regex -- $word)'\|(.*?)\|.*' '$1' $options)
        end
    end
    if test -n "$argument"
        __glassterm_values $argument
    else if string match -q -- '/*' (commandline -ct)
        __glassterm_values path
    else
        string replace -r -- '\|.*?\|' \t $options
    end
end

for program in glassterm xwsh
    complete -c $program -e
    complete -c $program -f -a '(__glassterm_complete)'
end
