using System.Diagnostics;
using RetroEngine.Benchmarks;

// Runs the benchmarks named on the command line, or all of them.
var benchmarks = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();

if (args.Except(benchmarks.Select(benchmark => benchmark.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"no benchmark '{unknown}'; choose from {string.Join(", ", benchmarks.Select(b => b.Name))}");
    return 2;
}

if (args is [var chosen])
{
    Console.WriteLine($"## {chosen}");
    benchmarks.Single(benchmark => benchmark.Name == chosen).Run(Console.Out);
    Console.WriteLine();
    return 0;
}

// Each gets a process of its own, so that none shares the cores with the compiling that another has left.
int worst = 0;
foreach (string name in args.Length > 0 ? args : benchmarks.Select(benchmark => benchmark.Name))
{
    using var process = Process.Start("dotnet", [typeof(IBenchmark).Assembly.Location, name]);
    process.WaitForExit();
    worst = Math.Max(worst, process.ExitCode);
}

return worst;
