namespace RetroEngine.Raster.Tests;

public sealed class WorkerPoolTests
{
    [Fact]
    public void Every_task_runs_once_however_many_callers_share_the_pool()
    {
        using var workers = new WorkerPool(4);
        Parallel.For(0, 300, tasks =>
        {
            var runs = new int[tasks];
            workers.Run(new Work(task => Interlocked.Increment(ref runs[task])), tasks);
            Assert.All(runs, count => Assert.Equal(1, count));
        });
    }

    [Fact]
    public void A_failed_task_throws_on_the_callers_thread()
    {
        using var workers = new WorkerPool(3);
        Assert.Throws<TimeoutException>(() => workers.Run(new Work(_ => throw new TimeoutException()), 20));
    }

    [Fact]
    public void A_renderer_outlives_its_pool()
    {
        var workers = new WorkerPool(3);
        using var renderer = Scenes.Flat(64, 64, workers);
        workers.Dispose();
        renderer.Rectangle(0, 0, 64, 64);
        Assert.Equal([Pictures.White], renderer.Target.Pixels().Distinct());
    }

    private sealed class Work(Action<int> run) : IParallelWork
    {
        public void Run(int task, int thread) => run(task);
    }
}
