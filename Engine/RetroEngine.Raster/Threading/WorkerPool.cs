using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace RetroEngine.Raster;

/// <summary>Threads that any number of renderers share. They sleep when there is nothing to draw.</summary>
public sealed class WorkerPool : IDisposable
{
    /// <summary>The most threads in a pool.</summary>
    public const int MaxThreads = 256;

    /// <summary>Waking a thread costs more than the gaps within a frame, so workers first wait 0.4 ms.</summary>
    private static readonly long _spinTicks = Stopwatch.Frequency / 2500;

    private readonly Thread[] _workers;
    private readonly CoreAvoider _cores;
    private readonly SemaphoreSlim _wake = new(0);
    private readonly ManualResetEventSlim _finished = new(false, spinCount: 0);
    private readonly Lock _oneCaller = new();
    private IParallelWork? _work;
    private ExceptionDispatchInfo? _failure;
    private int _tasks;
    private int _unclaimed;
    private int _unfinished;
    private int _sleepers;
    private volatile bool _callerSleeps;
    private volatile bool _disposed;

    /// <summary>Starts a pool. The calling thread counts as one of the threads; 0 means one for each core.</summary>
    /// <remarks>A number above <see cref="MaxThreads"/> counts as that; a negative one throws.</remarks>
    public WorkerPool(int threads = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(threads);
        Precompiler.Start();
        Threads = Math.Min(threads == 0 ? Environment.ProcessorCount : threads, MaxThreads);
        _workers = new Thread[Threads - 1];
        _cores = new CoreAvoider(_workers.Length);
        for (int i = 0; i < _workers.Length; i++)
        {
            int thread = i + 1;
            _workers[i] = new Thread(() => Serve(thread)) { IsBackground = true, Name = "Raster worker" };
            _workers[i].Start();
        }
    }

    /// <summary>The number of threads that draw, with the caller's.</summary>
    public int Threads { get; }

    /// <summary>Ends the threads. Renderers that still use the pool then draw on the caller's thread.</summary>
    public void Dispose()
    {
        lock (_oneCaller)
        {
            if (_disposed)
            {
                return;
            }

            _disposed = true;
            _wake.Release(Threads);
            foreach (var worker in _workers)
            {
                worker.Join();
            }

            _wake.Dispose();
            _finished.Dispose();
        }
    }

    /// <summary>Runs every task, in order of starting, and returns when all have ended.</summary>
    [MethodImpl(Compile.Hot)]
    internal void Run(IParallelWork work, int tasks)
    {
        lock (_oneCaller)
        {
            if (!_disposed)
            {
                _cores.AvoidThisCore();
            }

            _work = work;
            _tasks = tasks;
            _unfinished = tasks;
            Interlocked.Exchange(ref _unclaimed, tasks);
            if (tasks > 1 && !_disposed)
            {
                WakeSleepers();
            }

            long start = Stopwatch.GetTimestamp();
            RunTasks(0);
            WaitForWorkers(start);
            _work = null;
            Interlocked.Exchange(ref _failure, null)?.Throw();
        }
    }

    private static void Pause(int spins)
    {
        if (spins % 64 == 0)
        {
            Thread.Yield();
        }
        else
        {
            Thread.SpinWait(2);
        }
    }

    [MethodImpl(Compile.Inline)]
    private void WakeSleepers()
    {
        int sleepers = Interlocked.Exchange(ref _sleepers, 0);
        if (sleepers > 0)
        {
            _wake.Release(sleepers);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void WaitForWorkers(long start)
    {
        // A last task should take a small share of the time that this thread has just worked.
        long now = Stopwatch.GetTimestamp();
        long until = now + _spinTicks / 4 + (now - start) / 6;
        while (Volatile.Read(ref _unfinished) > 0 && Stopwatch.GetTimestamp() < until)
        {
            Thread.SpinWait(2);
        }

        // A worker that is this late has probably lost its core to another program, so it is offered this one.
        while (Volatile.Read(ref _unfinished) > 0)
        {
            _cores.AvoidNone();
            _finished.Reset();
            _callerSleeps = true;
            if (Interlocked.Add(ref _unfinished, 0) > 0)
            {
                _finished.Wait();
            }

            _callerSleeps = false;
        }
    }

    [MethodImpl(Compile.Hot)]
    private void Serve(int thread)
    {
        _cores.Enroll(thread - 1);
        while (!_disposed)
        {
            RunTasks(thread);
            long until = Stopwatch.GetTimestamp() + _spinTicks;
            for (int spins = 1; Volatile.Read(ref _unclaimed) == 0 && !_disposed; spins++)
            {
                Pause(spins);
                if (Stopwatch.GetTimestamp() > until)
                {
                    // Work that arrives just now is missed, which costs speed only: the caller runs it.
                    Interlocked.Increment(ref _sleepers);
                    _wake.Wait();
                    break;
                }
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private void RunTasks(int thread)
    {
        for (int left = Volatile.Read(ref _unclaimed); left > 0; left = Volatile.Read(ref _unclaimed))
        {
            if (Interlocked.CompareExchange(ref _unclaimed, left - 1, left) != left)
            {
                continue;
            }

            try
            {
                _work!.Run(_tasks - left, thread);
            }
            catch (Exception failure)
            {
                _failure = ExceptionDispatchInfo.Capture(failure);
            }

            if (Interlocked.Decrement(ref _unfinished) == 0 && _callerSleeps)
            {
                _finished.Set();
            }
        }
    }
}
