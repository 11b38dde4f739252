#include "core/design/words.h"

#include <string>

#include "core/text/strings.h"

namespace hublint {

std::optional<bool> ReadYesOrNo(std::string_view text) {
  // Not `x`: a cross says yes in a German table, and no in a Japanese one.
  constexpr std::string_view kYes =
      " true yes on y wahr ja vrai oui sant sann sand waar verdadero verdadeiro vero si sí sì sim "
      "tosi kyllä prawda tak pravda ano igaz igen ИСТИНА истина да はい 可 是 ○ 〇 ✓ ✔ ";
  constexpr std::string_view kNo =
      " false no off n falsch nein faux non falskt falsk usann nej nei onwaar nee falso não "
      "epätosi ei fałsz faŁsz nie nepravda ne hamis nem ЛОЖЬ ложь нет いいえ 不可 否 ";
  const std::string word = Folded(Trim(text));
  if (word.find(' ') != word.npos) return std::nullopt;
  if (kYes.find(Cat(" ", word, " ")) != kYes.npos) return true;
  if (kNo.find(Cat(" ", word, " ")) != kNo.npos) return false;
  return std::nullopt;
}

}  // namespace hublint
