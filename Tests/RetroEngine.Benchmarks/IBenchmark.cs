namespace RetroEngine.Benchmarks;

/// <summary>Measures something beside its yardstick in one run, and reports the ratio.</summary>
internal interface IBenchmark
{
    /// <summary>The word that selects it on the command line.</summary>
    string Name { get; }

    void Run(TextWriter report);
}
