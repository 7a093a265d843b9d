#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <stdexcept>
#include <string>

#include "core/session/session.h"
#include "tests/core/debug/fingerprint.h"

namespace byteyard {

using Way = Handover::Way;

// A project that is played and edited.
class Editing : public ::testing::Test {
 protected:
  void open(std::string language, const std::string& source, std::string main = "main") {
    language_ = std::move(language);
    main_ = std::move(main);
    write(main_, source);
    build_or_throw();
    session.start();
  }

  void write(const std::string& path, const std::string& text) {
    texts[path] = text;
    session.files().write(path, text);
  }

  bool builds() {
    return session.build(language_, {.main = main_}, arguments).executable != nullptr;
  }

  Handover& begin(Way way) {
    build_or_throw();
    return *session.begin_handover(way);
  }

  Handover& edit(const std::string& before, const std::string& after, Way way) {
    std::string text = texts[main_];
    write(main_, text.replace(text.find(before), before.size(), after));
    return begin(way);
  }

  void change(const std::string& before, const std::string& after, Way way) {
    edit(before, after, way);
    session.finish_handover();
  }

  Debugger& run() { return *session.run(); }
  Timeline& timeline() { return run().timeline(); }
  std::int64_t value(const char* expression) { return run().evaluate(expression); }

  void play(std::uint64_t frames) {
    for (; frames > 0; --frames) {
      run().run_frame();
    }
  }

  Session session;
  std::map<std::string, std::string> texts;
  std::string arguments;

 private:
  void build_or_throw() {
    const Build result = session.build(language_, {.main = main_}, arguments);
    if (!result.executable) {
      throw std::runtime_error(render(result.diagnostics.front()));
    }
  }

  std::string language_;
  std::string main_;
};

}  // namespace byteyard
