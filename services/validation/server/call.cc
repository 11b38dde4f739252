#include "services/validation/server/call.h"

#include <chrono>
#include <exception>
#include <map>
#include <string_view>
#include <vector>

#include "core/check/check.h"
#include "core/render/sheet/sheet.h"
#include "core/select/select.h"
#include "core/text/digest.h"
#include "core/text/strings.h"
#include "services/validation/server/memory.h"
#include "services/validation/wire/convert.h"
#include "services/validation/wire/protocol.h"

namespace hublint::server {
namespace {

using Clock = std::chrono::steady_clock;

// Asking gRPC whether a call is cancelled costs more than checking a connection.
constexpr std::chrono::milliseconds kPollInterval{10};

// A result is held as the core's, as a message and as bytes before it is sent.
constexpr size_t kCopiesOfAResult = 3;

double SecondsSince(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

// One request's failure, lack of memory included, must not end the other calls.
template <typename Function>
absl::Status Contained(const Function& function) {
  try {
    return function();
  } catch (const std::bad_alloc&) {
    return absl::ResourceExhaustedError("it is out of memory");
  } catch (const std::exception&) {
    return absl::InternalError("it met a fault in hublint itself; please report it");
  }
}

// A request's size does not bound its result's: aliases and derivations multiply it.
absl::Status MemoryStatus(State& state) {
  if (!NeedsMoreThan(state.options.max_memory_mib * kMebibyte / kCopiesOfAResult)) {
    return absl::OkStatus();
  }
  const bool is_alone = state.calls.used() + state.editors.used() == 1;
  return absl::ResourceExhaustedError(is_alone
                                          ? "the result is larger than its --max-memory-mib allows"
                                          : "its --max-memory-mib is used up; try again");
}

absl::Status Forbidden(std::string_view what) {
  return absl::PermissionDeniedError(Cat("its operator forbids changing ", what));
}

std::string_view MarkText(DecimalMark mark) {
  if (mark == DecimalMark::kUnstated) return "no `decimal_mark`";
  return mark == DecimalMark::kPoint ? "`decimal_mark: point`" : "`decimal_mark: comma`";
}

absl::Status Require(const Snapshot& snapshot, const v1::RequiredFile& file,
                     const v1::Options& options) {
  const std::string digest = Lowercase(file.sha256());
  const auto name = [&] { return Quote(file.path().empty() ? file.sha256() : file.path()); };
  if (!snapshot.file_digests.contains(digest)) {
    return absl::FailedPreconditionError(
        Cat("it lacks ", name(),
            ", or has another version or description of it; add the same file to the server's "
            "configuration"));
  }
  const DecimalMark ours = snapshot.config.paths.decimal_mark;
  const DecimalMark theirs =
      wire::Read(file.has_decimal_mark() ? file.decimal_mark() : options.decimal_mark());
  const bool indifferent = !file.has_decimal_mark() && theirs == DecimalMark::kUnstated;
  if (indifferent || theirs == ours || !snapshot.depending_on_mark.contains(digest)) {
    return absl::OkStatus();
  }
  return absl::FailedPreconditionError(Cat(
      "it reads ", name(), " with ", MarkText(ours), ", and this configuration with ",
      MarkText(theirs), ", so a figure may differ 1000 times; give both the same decimal mark"));
}

absl::Status ApplySeverities(const v1::Options& asked, bool forbidden, Terms& terms) {
  // Sorted, so that the same request always gets the same error.
  const std::map<std::string, v1::Severity> sorted(asked.severities().begin(),
                                                   asked.severities().end());
  for (const auto& [rule, value] : sorted) {
    if (absl::Status status = ValidateSeverity(terms.library(), rule); !status.ok()) return status;
    if (value == v1::SEVERITY_UNSPECIFIED || !v1::Severity_IsValid(value)) {
      return absl::InvalidArgumentError(
          Cat("the severity of ", Quote(rule), " is not error, warning, info or off"));
    }
    const Severity severity = wire::Read(value);
    const auto [entry, is_new] = terms.settings.severities.try_emplace(rule, severity);
    if (forbidden && (is_new || entry->second != severity)) {
      return Forbidden(Cat("the severity of ", Quote(rule)));
    }
    entry->second = severity;
  }
  return absl::OkStatus();
}

}  // namespace

Call::Call(State& state, grpc::ServerContext& context)
    : state_(state), context_(context), peer_(context.peer()) {
  const auto header = context.client_metadata().find(wire::kAuthorization);
  if (header == context.client_metadata().end()) return;
  const std::string_view value(header->second.data(), header->second.size());
  const std::string_view scheme = wire::kBearer;
  if (EqualsIgnoringCase(value.substr(0, scheme.size()), scheme)) {
    token_digest_ = Sha256(Trim(value.substr(scheme.size())));
  }
}

grpc::Status Call::Serve(State& state, grpc::ServerContext& context, const char* method,
                         Budget& slots, const std::function<absl::Status(Call&)>& handler) {
  const Clock::time_point start = Clock::now();
  Call call(state, context);
  const absl::Status status = Contained([&] {
    if (absl::Status refusal = call.Authenticate(*state.snapshot()); !refusal.ok()) return refusal;
    const Budget::Lease slot = slots.Take(1);
    if (!slot) return absl::ResourceExhaustedError("it has too many calls; try again");
    return handler(call);
  });
  const std::string code = absl::StatusCodeToString(status.code());
  const double seconds = SecondsSince(start);
  state.metrics.CountCall(method, code, seconds);
  // Not the message, which may quote the request.
  Log(status.ok()                ? Level::kDebug
      : absl::IsInternal(status) ? Level::kError
                                 : Level::kWarning,
      "call",
      {{"method", method},
       {"code", code},
       {"peer", call.peer_},
       {"microseconds", static_cast<int64_t>(seconds * 1e6)}});
  return {static_cast<grpc::StatusCode>(status.code()), static_cast<std::string>(status.message())};
}

absl::Status Call::Authenticate(const Snapshot& snapshot) const {
  if (snapshot.token_digests.empty() || snapshot.token_digests.contains(token_digest_)) {
    return absl::OkStatus();
  }
  return absl::UnauthenticatedError(token_digest_.empty() ? "it needs a bearer token"
                                                          : "the bearer token is not valid");
}

absl::StatusOr<Terms> Call::TermsFor(const v1::Options& options) const {
  Terms terms{state_.snapshot()};
  if (absl::Status status = Authenticate(*terms.snapshot); !status.ok()) return status;
  for (const v1::RequiredFile& file : options.required_files()) {
    if (absl::Status status = Require(*terms.snapshot, file, options); !status.ok()) return status;
  }
  terms.settings = terms.snapshot->config.settings;
  const std::set<std::string>& forbidden = state_.options.forbidden;
  if (options.decimal_mark() != v1::DECIMAL_MARK_UNSPECIFIED) {
    if (!v1::DecimalMark_IsValid(options.decimal_mark())) {
      return absl::InvalidArgumentError("the decimal mark is neither point nor comma");
    }
    const DecimalMark mark = wire::Read(options.decimal_mark());
    if (mark != terms.settings.decimal_mark && forbidden.contains(kDecimalMarkOption)) {
      return Forbidden("the decimal mark");
    }
    terms.settings.decimal_mark = mark;
  }
  const absl::Status status =
      ApplySeverities(options, forbidden.contains(kSeveritiesOption), terms);
  if (!status.ok()) return status;
  return terms;
}

absl::StatusOr<Budget::Lease> Call::Hold(size_t bytes) const {
  if (Budget::Lease lease = state_.bytes.Take(bytes)) return lease;
  return absl::ResourceExhaustedError(bytes > state_.bytes.limit()
                                          ? "a message is larger than its --max-buffer-mib"
                                          : "its buffers are full; try again");
}

absl::Status Call::Liveness() const {
  if (std::chrono::system_clock::now() >= context_.deadline()) {
    return absl::DeadlineExceededError("the deadline has passed");
  }
  return context_.IsCancelled() ? absl::CancelledError("the call was cancelled") : absl::OkStatus();
}

absl::Status Call::OnWorker(const DesignView& design, const std::atomic<bool>* superseded,
                            const Work& work) const {
  if (design.path.size() > wire::kMaxPathBytes) {
    return absl::InvalidArgumentError(
        Cat("a path is longer than ", std::to_string(wire::kMaxPathBytes), " bytes"));
  }
  const absl::StatusOr<Terms> terms = TermsFor(design.options);
  if (!terms.ok()) return terms.status();

  absl::Status ended;
  Budget::Lease worker;
  Clock::time_point next_poll = Clock::now() + kPollInterval;
  const std::function<bool()> cancelled = [&] {
    if (superseded != nullptr && *superseded) ended = absl::CancelledError("superseded");
    if (ended.ok() && Clock::now() >= next_poll) {
      ended = Liveness();
      if (worker) ended.Update(MemoryStatus(state_));
      next_poll = Clock::now() + kPollInterval;
    }
    return !ended.ok();
  };
  while (!worker && !cancelled()) worker = state_.workers.Take(1, kPollInterval);
  if (!worker) return ended;
  const absl::Status status = Contained([&] { return work(*terms, cancelled); });
  return ended.ok() ? status : ended;  // A check that was cut short is no result.
}

absl::Status Call::Check(const DesignView& design, v1::FileResult* to,
                         const std::atomic<bool>* superseded) const {
  const Clock::time_point start = Clock::now();
  Verdict verdict = Verdict::kFail;
  absl::Status status =
      OnWorker(design, superseded, [&](const Terms& terms, const std::function<bool()>& cancelled) {
        const FileResult result = CheckDesign(terms.library(), design.path, design.content,
                                              {.settings = terms.settings,
                                               .derivation = design.options.derivation(),
                                               .cancelled = cancelled});
        verdict = result.verdict;
        if (!cancelled()) wire::Write(result, to);
        return absl::OkStatus();
      });
  if (!status.ok()) return status;
  Record(superseded == nullptr ? Level::kInfo : Level::kDebug, to->sha256(), to->rules_sha256(),
         verdict, SecondsSince(start));
  return status;
}

absl::StatusOr<FileRole> Call::Recognise(const DesignView& file) const {
  FileRole role = FileRole::kOther;
  const absl::Status status = OnWorker(file, nullptr, [&](const Terms&, const auto&) {
    role = RoleOf(file.path.substr(file.path.find_last_of("/\\") + 1), file.content);
    return absl::OkStatus();
  });
  if (!status.ok()) return status;
  return role;
}

absl::Status Call::Sheet(const DesignView& design, v1::RenderSheetResponse* to) const {
  const Clock::time_point start = Clock::now();
  Verdict verdict = Verdict::kFail;
  absl::Status status =
      OnWorker(design, nullptr, [&](const Terms& terms, const std::function<bool()>& cancelled) {
        std::vector<CheckedFile> files;
        files.push_back(
            {CheckDesign(terms.library(), design.path, design.content,
                         {.settings = terms.settings, .derivation = true, .cancelled = cancelled}),
             design.content, terms.snapshot->config.library});
        const FileResult& result = files.front().result;
        verdict = result.verdict;
        to->set_verdict(wire::ToProto(verdict));
        to->set_sha256(result.sha256);
        to->set_rules_sha256(result.rules_sha256);
        if (!cancelled()) to->set_html(wire::ValidUtf8(RenderSheet(files)));
        return absl::OkStatus();
      });
  if (status.ok())
    Record(Level::kInfo, to->sha256(), to->rules_sha256(), verdict, SecondsSince(start));
  return status;
}

void Call::Record(Level level, std::string_view sha256, std::string_view rules_sha256,
                  Verdict verdict, double seconds) const {
  state_.metrics.CountDesign(verdict, seconds);
  Log(level, "checked",
      {{"sha256", sha256},
       {"rules_sha256", rules_sha256},
       {"verdict", VerdictName(verdict)},
       {"peer", peer_}});
}

absl::Status Call::Select(const v1::SelectElementsRequest& request, v1::Selection* to) const {
  return OnWorker(ViewOf(request), nullptr,
                  [&](const Terms& terms, const std::function<bool()>& cancelled) {
                    SelectOptions options{.settings = terms.settings,
                                          .method = request.method(),
                                          .series = request.series(),
                                          .cancelled = cancelled};
                    if (request.has_connection()) options.only_connection = request.connection();
                    const absl::StatusOr<Selection> selection =
                        SelectElements(terms.library(), request.path(), request.content(), options);
                    if (selection.ok()) wire::Write(*selection, to);
                    return selection.status();
                  });
}

}  // namespace hublint::server
