# Bash completion for sporadic-cli. Commands, flags and names come from the program itself.

_sporadic_cli() {
    local program=${COMP_WORDS[0]} word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
    if ((COMP_CWORD == 1)); then
        choices="--help --version $("$program" --help | sed -nE '/^Subcommands/,$ s/^  ([a-z]+) .*/\1/p')"
    elif [[ $previous == --family ]]; then
        choices=$("$program" catalog | sed -nE 's/^([A-Z][^ ]*) .*/\1/p')
    elif [[ $previous == --format && ${COMP_WORDS[1]} == export ]]; then
        choices="json text latex gp sage magma csv std-curves"
    elif [[ $previous == --format ]]; then
        choices="json text"
    elif [[ $word == -* ]]; then
        choices=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -nE 's/^  (-h,)?(--[A-Za-z0-9-]+).*/\2/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _sporadic_cli sporadic-cli
