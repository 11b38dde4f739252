#ifndef HUBLINT_SERVICES_VALIDATION_LATEST_JOBS_H_
#define HUBLINT_SERVICES_VALIDATION_LATEST_JOBS_H_

#include <atomic>
#include <condition_variable>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <thread>

namespace hublint {

#ifdef __EMSCRIPTEN__
inline constexpr bool kHasThreads = false;
#else
inline constexpr bool kHasThreads = true;
#endif

// Keeps the latest job for each open document and runs it on a thread of its own, so that typing
// never builds a backlog. Documents take turns. Thread-safe; a job may call Put and Drop.
class LatestJobs {
 public:
  // `superseded` turns true once the job's outcome is of no more use.
  using Job = std::function<void(const std::atomic<bool>& superseded)>;

  LatestJobs();
  // Supersedes the running job and waits for it.
  ~LatestJobs();

  void Put(const std::string& key, Job job);
  void Drop(const std::string& key);
  // Runs every job that was not dropped once more.
  void RunAllAgain();
  void WaitUntilIdle();
  // Without threads, the caller runs the jobs. False if none was due.
  bool Step();

 private:
  struct Entry {
    Job job;
    std::atomic<bool> superseded = false;
  };

  void Enqueue(const std::string& key);
  void Run();
  void RunNext(std::unique_lock<std::mutex>& lock);

  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<std::string, std::shared_ptr<Entry>> entries_;
  std::deque<std::string> due_;
  bool running_ = false;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace hublint

#endif  // HUBLINT_SERVICES_VALIDATION_LATEST_JOBS_H_
