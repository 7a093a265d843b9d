#include "core/lang/bsimple/inputs.h"

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::bsimple {
namespace {

constexpr std::string_view bundled_folder = "<library>/";

}  // namespace

std::optional<std::string> Inputs::find(std::string_view path, Span from) {
  std::vector<std::string_view> folders = {"", folder_of(context_.sources.file_of(from).path)};
  folders.insert(folders.end(), context_.options.include_folders.begin(),
                 context_.options.include_folders.end());
  for (const std::string_view folder : folders) {
    std::string candidate = normal_path(join_path(folder, path));
    const auto [known, is_new] = existence_.emplace(candidate, false);
    if (is_new) {
      known->second = context_.files.exists(candidate);
    }
    if (known->second) {
      return candidate;
    }
  }
  return std::nullopt;
}

const SourceFile* Inputs::load(std::string_view path, Span from) {
  const std::optional<std::string> found = find(path, from);
  return found ? context_.sources.load(context_.files, *found) : nullptr;
}

const SourceFile* Inputs::load_bundled(std::string_view path) {
  const std::string normal = lower_case(normal_path(path));
  const std::string_view folder = folder_of(normal);
  if (!folder.empty() && folder != "lib/" && !folder.ends_with("/lib/") &&
      folder != bundled_folder) {
    return nullptr;
  }
  for (const BundledFile& bundled : library_files()) {
    if (bundled.path.substr(bundled_folder.size()) == normal.substr(folder.size())) {
      const SourceFile*& file = bundled_[bundled.path];
      if (file == nullptr) {
        file = &context_.sources.add(std::string(bundled.path), std::string(bundled.content));
      }
      return file;
    }
  }
  return nullptr;
}

bool Inputs::is_bundled(const SourceFile& file) {
  return file.path.starts_with(bundled_folder);
}

bool Inputs::note_inclusion(const SourceFile& file, Span from) {
  if (&file == &context_.main || inclusions_.contains(&file)) {
    return false;
  }
  const ExpansionId id = context_.sources.add_expansion({"included here", origin_of(from)});
  inclusions_[&file] = id;
  return true;
}

Origin Inputs::origin_of(Span span) const {
  if (span == Span{}) {
    return {};
  }
  const auto found = inclusions_.find(&context_.sources.file_of(span));
  return {span, found == inclusions_.end() ? no_expansion : found->second};
}

void Inputs::error(Span span, const Message& message, const std::vector<Related>& related) const {
  context_.diagnostics.error(origin_of(span), message, related);
}

void Inputs::warning(Span span, std::string_view message) const {
  context_.diagnostics.warning(origin_of(span), message);
}

void Inputs::advise(Span span, std::string_view message) const {
  context_.diagnostics.advise(origin_of(span), message);
}

}  // namespace byteyard::bsimple
