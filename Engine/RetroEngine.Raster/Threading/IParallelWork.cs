namespace RetroEngine.Raster;

/// <summary>Numbered tasks that may run at the same time.</summary>
internal interface IParallelWork
{
    /// <summary>Runs one task. No two tasks run at once with the same <paramref name="thread"/>.</summary>
    void Run(int task, int thread);
}
