#include <csignal>
#include <cstdio>
#include <exception>

#include "core/cli/arguments.h"
#include "core/cli/commands.h"
#include "core/cli/heap.h"
#include "core/cli/originals/originals.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"
#include "core/source/text.h"

namespace {

using byteyard::cli::ExitCode;

int fail(const std::exception& error, ExitCode code) {
  std::fprintf(stderr, "byteyard: error: %s\n", byteyard::printable(error.what()).c_str());
  return static_cast<int>(code);
}

ExitCode run(int count, char** words) {
  if (const auto code = byteyard::cli::run_as_original(count, words)) {
    return *code;
  }
  const auto parsed = byteyard::cli::parse_arguments(count, words);
  const auto* arguments = std::get_if<byteyard::cli::Arguments>(&parsed);
  return arguments != nullptr ? execute(*arguments) : std::get<ExitCode>(parsed);
}

}  // namespace

int main(int count, char** words) {
  byteyard::cli::prepare_heap();
  // A file that passes the size limit is then an error like any other.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    const ExitCode code = run(count, words);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
      throw byteyard::cli::UsageError("cannot write to standard output");
    }
    return static_cast<int>(code);
  } catch (const byteyard::cli::UsageError& error) {
    return fail(error, ExitCode::wrong_command_line);
  } catch (const byteyard::host::WriteError& error) {
    return fail(error, ExitCode::wrong_command_line);
  } catch (const std::exception& error) {
    return fail(error, ExitCode::program_fault);
  }
}
