#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <string>
#include <utility>

#include "emu/storage.h"

namespace byteyard {

// A card that remembers what a program has learnt from it, and in what order.
class WatchedStorage final : public emu::Storage {
 public:
  // Null is an empty card.
  explicit WatchedStorage(std::shared_ptr<const emu::Storage> storage)
      : storage_(std::move(storage)) {}

  std::optional<std::vector<Entry>> list(const std::string& folder) const override;
  std::optional<std::vector<std::uint8_t>> read(const std::string& path) const override;
  void note_size_used(const std::string& path) const override { note(Asked::size, path); }

  // Of different questions.
  std::size_t count() const { return questions_.size(); }
  // How many of the first questions another card answers as this one does.
  std::size_t count_alike(const WatchedStorage& other) const;
  // Takes the first `count` questions to another card for its own.
  void inherit(const WatchedStorage& other, std::size_t count);

 private:
  enum class Asked { names, size, content };
  using Question = std::pair<Asked, std::string>;

  void note(Asked asked, const std::string& path) const {
    questions_.try_emplace({asked, path}, questions_.size());
  }
  std::optional<std::vector<std::uint8_t>> content_of(const std::string& path) const;
  std::optional<std::string> answer(const Question& question) const;

  std::shared_ptr<const emu::Storage> storage_;
  mutable std::map<Question, std::size_t> questions_;  // With each one's place in time.
};

}  // namespace byteyard
