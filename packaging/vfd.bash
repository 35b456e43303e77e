# shellcheck shell=bash
# Completion for vfd. Commands, options and models are asked of the command, so they stay in step.

_vfd_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "${COMP_WORDS[COMP_CWORD]}")
}

_vfd() {
    local program=${COMP_WORDS[0]} previous=${COMP_WORDS[COMP_CWORD - 1]} commands command word
    commands=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $word != -- ]] || return 0
        [[ -z $command && $'\n'$commands$'\n' == *$'\n'"$word"$'\n'* ]] && command=$word
    done

    case $previous in
    -m | --model) _vfd_offer "$("$program" list --names)" ;;
    -d | --device) _vfd_offer "preview png: apng: text: trace: spi: gpio:" ;;
    --align) _vfd_offer "left center right" ;;
    --valign) _vfd_offer "top middle bottom" ;;
    --fit) _vfd_offer "auto contain cover stretch none" ;;
    --dither) _vfd_offer "diffusion ordered none" ;;
    --tone) _vfd_offer "auto exact" ;;
    --ground) _vfd_offer "auto black white clear" ;;
    --view) _vfd_offer "auto top cursor" ;;
    --long-lines) _vfd_offer "wrap cut scroll" ;;
    --on-exit) _vfd_offer "keep blank page:" ;;
    --levels) _vfd_offer "2 4" ;;
    --mode) _vfd_offer "loop bounce" ;;
    --style) if [[ $command == gauge ]]; then _vfd_offer "bar vertical dial"; else _vfd_offer "plain big analog"; fi ;;
    *)
        if [[ ${COMP_WORDS[COMP_CWORD]} == -* ]]; then
            _vfd_offer "$("$program" ${command:+"$command"} --help | sed -n 's/^  \(-., \)\?\(--[a-z-]*\).*/\2/p')"
        elif [[ -z $command ]]; then
            _vfd_offer "$commands"
        fi
        ;;
    esac
    [[ ${COMPREPLY[0]-} != *: ]] || compopt -o nospace 2>/dev/null
    return 0
}

complete -o default -F _vfd vfd
