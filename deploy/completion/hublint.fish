# Completion for hublint and hublintd in fish. It asks the program, so it fits every version.

function __hublint_offers
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -l program (string replace -r '^~' $HOME -- $words[1])
    set -g __hublint_answer ($program "--complete=$typed" $words[2..] 2>/dev/null)
    set -q __hublint_answer[1]
end

for program in hublint hublintd
    complete -c $program -e
    complete -c $program -f -n __hublint_offers -a '$__hublint_answer'
end
