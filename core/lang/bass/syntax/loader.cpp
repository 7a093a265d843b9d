#include "core/lang/bass/syntax/loader.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/literals.h"
#include "core/lang/bass/syntax/text.h"
#include "core/source/path.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t most_lines = 2'000'000;
constexpr std::size_t most_text = std::size_t{64} << 20;
constexpr std::size_t most_includes = 50'000;
constexpr std::size_t deepest_include = 200;

class Loader {
 public:
  Loader(const BuildContext& context, Arena& arena) : context_(context), arena_(arena) {}

  std::vector<Line> load() {
    try {
      origin_.span = context_.main.span(0, 0);
      lines_.reserve(std::min(context_.main.line_starts.size(), most_lines));
      splice(context_.main, no_expansion);
      for (const std::string& path : context_.options.further_sources) {
        if (const SourceFile* file = context_.sources.load(context_.files, path)) {
          splice(*file, no_expansion);
        } else {
          context_.diagnostics.error({}, fmt::format("cannot read '{}'", path));
        }
      }
      match_braces(lines_, context_.diagnostics);
    } catch (const Fatal& fatal) {
      context_.diagnostics.fatal(origin_, fatal.message);
    }
    return std::move(lines_);
  }

 private:
  void splice(const SourceFile& file, ExpansionId chain) {
    text_size_ += file.text.size();
    if (text_size_ > most_text) {
      throw Fatal(fmt::format("the source and its includes are over {} MiB", most_text >> 20));
    }
    open_.push_back(&file);
    LineReader reader(file.text, arena_);
    for (Line line; reader.read(line);) {
      origin_ = line.origin = {file.span(line.origin.span.begin, line.origin.span.end), chain};
      if (line.text.starts_with("include \"")) {
        include(line);
      } else if (lines_.size() < most_lines) {
        lines_.push_back(line);
      } else {
        throw Fatal(fmt::format("the source has more than {} statements", most_lines));
      }
    }
    open_.pop_back();
  }

  void include(const Line& line) {
    if (++includes_ > most_includes || open_.size() > deepest_include) {
      throw Fatal(fmt::format("a build has at most {} includes, nested at most {} deep",
                              most_includes, deepest_include));
    }
    if (const SourceFile* file = find(line)) {
      if (std::find(open_.begin(), open_.end(), file) != open_.end()) {
        throw Fatal(fmt::format("circular include: '{}' is already being read", file->path));
      }
      splice(*file, context_.sources.add_expansion({"included from here", line.origin}));
    }
  }

  const SourceFile* find(const Line& line) const {
    try {
      const std::string name = path_value(after_first_word(line.text));
      for (const std::string& path : search_paths(context_, line.origin.span, name)) {
        if (const SourceFile* file = context_.sources.load(context_.files, path)) {
          return file;
        }
      }
      context_.diagnostics.warning(line.origin, fmt::format("cannot read '{}'", name));
    } catch (const Failure& failure) {
      context_.diagnostics.error(line.origin, failure.message);
    }
    return nullptr;
  }

  const BuildContext& context_;
  Arena& arena_;
  std::vector<Line> lines_;
  std::vector<const SourceFile*> open_;
  Origin origin_;
  std::size_t text_size_ = 0;
  std::size_t includes_ = 0;
};

}  // namespace

std::vector<Line> load_lines(const BuildContext& context, Arena& arena) {
  return Loader(context, arena).load();
}

std::vector<std::string> search_paths(const BuildContext& context, Span from,
                                      std::string_view path) {
  const SourceFile& file = from == Span{} ? context.main : context.sources.file_of(from);
  std::vector<std::string> paths = {join_path(folder_of(file.path), path)};
  for (const std::string& folder : context.options.include_folders) {
    paths.push_back(join_path(folder, path));
  }
  return paths;
}

}  // namespace byteyard::bass
