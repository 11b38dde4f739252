#ifndef HUBLINT_SERVICES_ARGUMENTS_COMPLETION_H_
#define HUBLINT_SERVICES_ARGUMENTS_COMPLETION_H_

// Shell completion for both programs, from their own grammars. The scripts in deploy/completion run
//
//     PROGRAM --complete=TYPED WORD…
//
// with the start of the word at the cursor and the words before it. Each line of the answer has a
// candidate, a tab and a description. Without any, the shell offers files.

#include <CLI/CLI.hpp>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/strings.h"

namespace hublint {

// The values of an option or argument that the grammar does not list.
using MoreValues = std::function<std::vector<std::string>(const CLI::Option& option)>;

class ShellCompletion {
 public:
  // Nothing unless `words`, the program's arguments, ask for completion.
  static std::optional<std::string> Answer(const CLI::App& program,
                                           const std::vector<std::string>& words,
                                           const MoreValues& more = nullptr) {
    constexpr std::string_view kRequest = "--complete=";
    if (words.empty() || !words[0].starts_with(kRequest)) return std::nullopt;
    ShellCompletion completion(program, words[0].substr(kRequest.size()), more);
    for (size_t i = 1; i < words.size(); ++i) completion.Pass(words[i]);
    completion.OfferAll();
    return completion.answer_;
  }

 private:
  ShellCompletion(const CLI::App& program, std::string typed, const MoreValues& more)
      : command_(&program), typed_(std::move(typed)), more_(more) {}

  const CLI::Option* OptionWithValue(const std::string& word) const {
    const CLI::Option* option =
        word.starts_with('-') ? command_->get_option_no_throw(word) : nullptr;
    return option != nullptr && option->get_items_expected_max() > 0 ? option : nullptr;
  }

  void Pass(const std::string& word) {
    if (word == "=" || options_ended_) return;  // Bash splits `--format=json` into three words.
    if (awaiting_ != nullptr) {
      awaiting_ = nullptr;
      return;
    }
    options_ended_ = word == "--";
    awaiting_ = OptionWithValue(word);
    for (const CLI::App* each : command_->get_subcommands({})) {
      if (each->get_name() == word) command_ = each;
    }
  }

  void OfferAll() {
    if (typed_ == "=") typed_.clear();
    if (awaiting_ != nullptr) return OfferValues(*awaiting_, "");
    const bool wants_option = typed_.starts_with('-') && !options_ended_;
    if (const size_t sign = typed_.find('='); wants_option && sign != typed_.npos) {
      const CLI::Option* option = OptionWithValue(typed_.substr(0, sign));
      if (option != nullptr) OfferValues(*option, typed_.substr(0, sign + 1));
      return;
    }
    for (const CLI::Option* option : command_->get_options()) {
      if (!wants_option && option->get_positional()) OfferValues(*option, "");
      if (!wants_option || option->get_group().empty()) continue;
      for (const std::string& name : option->get_lnames()) {
        Offer(Cat("--", name), option->get_description());
      }
    }
    for (const CLI::App* each : command_->get_subcommands({})) {
      Offer(each->get_name(), each->get_description());
    }
  }

  // The grammar gives choices in place of a type's name: `text|json`.
  void OfferValues(const CLI::Option& option, const std::string& prefix) {
    const std::string type = option.get_type_name();
    if (type.find('|') != type.npos) {
      for (const std::string_view choice : Split(type, '|')) Offer(Cat(prefix, choice), "");
    } else if (more_) {
      for (const std::string& value : more_(option)) Offer(Cat(prefix, value), "");
    }
  }

  void Offer(const std::string& candidate, const std::string& description) {
    if (candidate.starts_with(typed_)) answer_ += Cat(candidate, "\t", description, "\n");
  }

  const CLI::App* command_;
  std::string typed_;
  const MoreValues& more_;
  const CLI::Option* awaiting_ = nullptr;  // Its value comes next.
  bool options_ended_ = false;
  std::string answer_;
};

}  // namespace hublint

#endif  // HUBLINT_SERVICES_ARGUMENTS_COMPLETION_H_
