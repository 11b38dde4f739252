#ifndef HUBLINT_CORE_TEXT_LAZY_H_
#define HUBLINT_CORE_TEXT_LAZY_H_

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <utility>

namespace hublint {

// A constant that is made when it is first read, by whichever thread comes first.
template <typename T>
class Lazy {
 public:
  Lazy() : Lazy(T{}) {}
  explicit Lazy(T value) : state_(std::make_unique<State>()) {
    state_->value = std::move(value);
    state_->is_made = true;
  }
  explicit Lazy(std::function<T()> make) : state_(std::make_unique<State>()) {
    state_->make = std::move(make);
  }

  const T& operator*() const {
    if (!state_->is_made.load(std::memory_order_acquire)) Make();
    return state_->value;
  }
  const T* operator->() const { return &**this; }
  bool is_made() const { return state_->is_made; }

 private:
  struct State {
    std::atomic<bool> is_made = false;
    std::mutex mutex;
    std::function<T()> make;
    T value;
  };

  void Make() const {
    const std::lock_guard lock(state_->mutex);
    if (state_->is_made) return;
    state_->value = state_->make();
    state_->make = nullptr;
    state_->is_made.store(true, std::memory_order_release);
  }

  std::unique_ptr<State> state_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_TEXT_LAZY_H_
