#include "services/validation/wire/credentials.h"

#include <openssl/err.h>
#include <openssl/pem.h>

#include <algorithm>
#include <memory>

#include "core/text/file.h"
#include "core/text/source_text.h"
#include "core/text/strings.h"

namespace hublint::wire {
namespace {

absl::Status Fault(const std::string& path, std::string_view cause) {
  ERR_clear_error();
  return absl::InvalidArgumentError(Cat(Printable(path), ": ", cause));
}

absl::StatusOr<std::string> ReadCredential(const std::string& path) {
  absl::StatusOr<std::string> text = ReadFile(path);
  if (!text.ok()) return Fault(path, static_cast<std::string>(text.status().message()));
  return text;
}

template <typename T>
std::unique_ptr<T, void (*)(T*)> ParsePem(const std::string& text,
                                          T* (*parse)(BIO*, T**, pem_password_cb*, void*),
                                          void (*release)(T*)) {
  const std::unique_ptr<BIO, decltype(&BIO_free)> input(BIO_new_mem_buf(text.data(), text.size()),
                                                        BIO_free);
  // OpenSSL's own callback would ask on the terminal.
  pem_password_cb* const no_passphrase = [](char*, int, int, void*) { return -1; };
  return {parse(input.get(), nullptr, no_passphrase, nullptr), release};
}

}  // namespace

absl::StatusOr<std::string> ReadCertificates(const std::string& path) {
  absl::StatusOr<std::string> text = ReadCredential(path);
  if (text.ok() && !ParsePem(*text, PEM_read_bio_X509, X509_free)) {
    return Fault(path, "holds no certificate in PEM format");
  }
  return text;
}

absl::StatusOr<Identity> ReadIdentity(const std::string& certificate_path,
                                      const std::string& key_path) {
  const absl::StatusOr<std::string> certificates = ReadCertificates(certificate_path);
  if (!certificates.ok()) return certificates.status();
  const absl::StatusOr<std::string> key_text = ReadCredential(key_path);
  if (!key_text.ok()) return key_text.status();
  const auto key = ParsePem(*key_text, PEM_read_bio_PrivateKey, EVP_PKEY_free);
  if (!key) return Fault(key_path, "holds no private key in PEM format without a passphrase");
  const auto certificate = ParsePem(*certificates, PEM_read_bio_X509, X509_free);
  if (X509_check_private_key(certificate.get(), key.get()) != 1) {
    return Fault(key_path, Cat("is not the key of ", Printable(certificate_path)));
  }
  return Identity{*certificates, *key_text};
}

absl::StatusOr<std::vector<std::string>> ReadTokens(const std::string& path) {
  const absl::StatusOr<std::string> bytes = ReadCredential(path);
  if (!bytes.ok()) return bytes.status();
  const SourceText source = SourceText::Decode(*bytes);
  if (source.problem()) return Fault(path, "is not a text file");
  std::vector<std::string> tokens;
  for (int line = 1; line <= source.line_count(); ++line) {
    const std::string_view token = Trim(source.Line(line));
    if (token.empty() || token.starts_with('#')) continue;
    if (!std::all_of(token.begin(), token.end(), [](char c) { return c > ' ' && c <= '~'; })) {
      return Fault(Cat(path, ":", std::to_string(line)),
                   "a token is printable ASCII without spaces");
    }
    tokens.emplace_back(token);
  }
  if (tokens.empty()) return Fault(path, "holds no token");
  return tokens;
}

}  // namespace hublint::wire
