#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "job.hpp"

namespace rafter::cli {

using batch = std::vector<job>;

/// Threads that take batches in turn. They start as work comes, and drop what is waiting when the pool ends.
class worker_pool {
 public:
  explicit worker_pool(unsigned most_threads) : most_threads_(most_threads) {}
  worker_pool(const worker_pool&) = delete;
  worker_pool& operator=(const worker_pool&) = delete;

  ~worker_pool() {
    {
      const std::scoped_lock lock(mutex_);
      closing_ = true;
    }
    changed_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  [[nodiscard]] std::future<batch> submit(std::packaged_task<batch()> work) {
    if (threads_.size() < most_threads_) threads_.emplace_back([this] { serve(); });
    std::future<batch> result = work.get_future();
    {
      const std::scoped_lock lock(mutex_);
      waiting_.push_back(std::move(work));
    }
    changed_.notify_one();
    return result;
  }

 private:
  void serve() {
    while (true) {
      std::unique_lock lock(mutex_);
      changed_.wait(lock, [this] { return closing_ || !waiting_.empty(); });
      if (closing_) return;
      std::packaged_task<batch()> work = std::move(waiting_.front());
      waiting_.pop_front();
      lock.unlock();
      work();
    }
  }

  unsigned most_threads_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::packaged_task<batch()>> waiting_;
  bool closing_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace rafter::cli
