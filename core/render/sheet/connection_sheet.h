#ifndef HUBLINT_CORE_RENDER_SHEET_CONNECTION_SHEET_H_
#define HUBLINT_CORE_RENDER_SHEET_CONNECTION_SHEET_H_

#include <string>
#include <string_view>

#include "core/render/formats/by_connection.h"
#include "core/render/sheet/html.h"
#include "core/result/result.h"

namespace hublint {

// What one sheet is about. Each starts on a new page and can be signed by itself.
struct Subject {
  const FileResult* file = nullptr;
  const ConnectionResult* connection = nullptr;  // Null for a file that yielded none.
  Findings findings;                             // Those of the file as a whole too.
  Verdict verdict = Verdict::kFail;

  const std::string& name() const { return connection != nullptr ? connection->name : file->path; }
};

Html VerdictMark(Verdict verdict);
Html Heading(std::string_view name, std::string_view title, Verdict verdict,
             std::string_view remarks);
Html ConnectionSheet(const Subject& subject);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_CONNECTION_SHEET_H_
