# Completion of topzeta for bash, and for zsh after bashcompinit. It asks the program for all that it offers.
_topzeta() {
    local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
    local help words word
    COMPREPLY=()
    # Bash splits --format=json at the sign.
    [[ $current == = ]] && current=
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
    if ((COMP_CWORD == 1)); then
        help=$("$program" --help 2>/dev/null)
    else
        help=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null)
    fi
    if [[ $current == -* ]]; then
        words=$(awk '/^  --/ { print $1 }' <<<"$help")
    elif ((COMP_CWORD == 1)); then
        words=$(awk '/^$/ { on = 0 } on { print $1 } /^Commands:/ { on = 1 }' <<<"$help")
    elif [[ $previous == --* ]] && word=$(grep -e "^  $previous [^ ]" <<<"$help"); then
        words=$(awk '$2 ~ /\|/ { gsub(/\|/, "\n", $2); print $2 }' <<<"$word")
    elif ((COMP_CWORD == 2)) && [[ $help == "Usage: topzeta ${COMP_WORDS[1]} COMMAND "* ]]; then
        words=$("$program" --help | awk '/^  [a-z-]+ INPUT  / { print $1 }')
    elif [[ -n $current ]]; then
        words=$("$program" catalog 2>/dev/null | awk '$1 ~ /^[A-Za-z0-9]+$/ { print $1 }')
    fi
    while read -r word; do
        [[ -n $word && $word == "$current"* ]] && COMPREPLY+=("$word")
    done <<<"$words"
    return 0
}
complete -o default -F _topzeta topzeta
