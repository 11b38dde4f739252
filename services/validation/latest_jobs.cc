#include "services/validation/latest_jobs.h"

#include <algorithm>
#include <utility>

namespace hublint {

LatestJobs::LatestJobs() {
  if constexpr (kHasThreads) thread_ = std::thread([this] { Run(); });
}

LatestJobs::~LatestJobs() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
    for (const auto& [key, entry] : entries_) entry->superseded = true;
  }
  changed_.notify_all();
  if constexpr (kHasThreads) thread_.join();
}

void LatestJobs::Put(const std::string& key, Job job) {
  auto entry = std::make_shared<Entry>();
  entry->job = std::move(job);
  const std::lock_guard lock(mutex_);
  entries_[key].swap(entry);
  if (entry) entry->superseded = true;
  Enqueue(key);
}

void LatestJobs::Drop(const std::string& key) {
  const std::lock_guard lock(mutex_);
  const auto node = entries_.extract(key);
  if (node) node.mapped()->superseded = true;
  std::erase(due_, key);
  changed_.notify_all();
}

void LatestJobs::RunAllAgain() {
  const std::lock_guard lock(mutex_);
  for (const auto& [key, entry] : entries_) Enqueue(key);
}

void LatestJobs::WaitUntilIdle() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return due_.empty() && !running_; });
}

bool LatestJobs::Step() {
  std::unique_lock lock(mutex_);
  if (kHasThreads || due_.empty()) return false;
  RunNext(lock);
  return true;
}

void LatestJobs::Enqueue(const std::string& key) {
  if (std::find(due_.begin(), due_.end(), key) == due_.end()) due_.push_back(key);
  changed_.notify_all();
}

void LatestJobs::Run() {
  std::unique_lock lock(mutex_);
  while (true) {
    changed_.wait(lock, [this] { return stopping_ || !due_.empty(); });
    if (stopping_) return;
    RunNext(lock);
  }
}

void LatestJobs::RunNext(std::unique_lock<std::mutex>& lock) {
  std::shared_ptr<Entry> entry = entries_.at(due_.front());
  due_.pop_front();
  running_ = true;
  lock.unlock();
  entry->job(entry->superseded);
  entry.reset();
  lock.lock();
  running_ = false;
  changed_.notify_all();
}

}  // namespace hublint
