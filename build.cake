// dotnet tool restore, then: dotnet cake --target=Build|Test|Lint|Tool|Pack|Benchmark
const string Solution = "RetroEngine.sln";
const string Configuration = "Release";
var retro = IsRunningOnWindows() ? "artifacts/retro/retro.exe" : "artifacts/retro/retro";
var system = IsRunningOnWindows() ? "win" : IsRunningOnMacOs() ? "osx" : "linux";
var processor = System.Runtime.InteropServices.RuntimeInformation.OSArchitecture.ToString().ToLowerInvariant();
var runtime = Argument("runtime", $"{system}-{processor}");
var withoutLint = new DotNetMSBuildSettings().WithProperty("RunAnalyzers", "false");

Task("Build")
    .Description("Builds everything, with the analyzers and nullable checking as errors.")
    .Does(() => DotNetBuild(Solution, new DotNetBuildSettings { Configuration = Configuration }));

Task("Test")
    .Description("Runs every test.")
    .IsDependentOn("Build")
    .Does(() => DotNetTest(Solution, new DotNetTestSettings { Configuration = Configuration, NoBuild = true }));

Task("Lint")
    .Description("Fails on anything that the analyzers report or dotnet format would change.")
    .IsDependentOn("Build")
    .Does(() =>
    {
        // The third part of dotnet format is the analyzers, which the build has just run as errors.
        const string BuildOutput = "**/bin/** **/obj/** artifacts";
        Run("dotnet", $"format whitespace --folder --verify-no-changes --exclude {BuildOutput}");
        Run("dotnet", $"format style {Solution} --verify-no-changes --no-restore", ("Configuration", Configuration));
    });

Task("Tool")
    .Description("Leaves the retro program in artifacts/retro.")
    .Does(() =>
    {
        CleanDirectory("artifacts/retro");
        DotNetPublish("Editor/RetroEngine.Cli", new DotNetPublishSettings
        {
            Configuration = Configuration,
            OutputDirectory = "artifacts/retro",
            Runtime = runtime,
            SelfContained = false,
            MSBuildSettings = withoutLint,
        });
    });

Task("Pack")
    .Description("Writes the libraries' packages, and the retro tool's for --runtime, to artifacts/packages.")
    .Does(() =>
    {
        CleanDirectory("artifacts/packages");
        var settings = new DotNetPackSettings
        {
            Configuration = Configuration,
            OutputDirectory = "artifacts/packages",
            MSBuildSettings = withoutLint,
        };
        DotNetPack("Engine/Libraries.slnf", settings);
        settings.ArgumentCustomization = arguments => arguments.Append($"-p:ToolRuntime={runtime}");
        DotNetPack("Editor/RetroEngine.Cli", settings);
    });

Task("Benchmark")
    .Description("Races the renderer against Mesa's llvmpipe, then runs the engine's benchmarks. Needs Mesa.")
    .IsDependentOn("Tool")
    .Does(() =>
    {
        Run("python3", $"Tests/Mesa/race {retro}");
        Run("python3", $"Tests/Mesa/race {retro} --rounds 1", ("DOTNET_EnableAVX512", "0"));
        Run("python3", $"Tests/Mesa/race {retro} --rounds 1", ("DOTNET_EnableAVX2", "0"));
        Run("dotnet", $"run --project Tests/RetroEngine.Benchmarks -c {Configuration}");

        // The game benchmark has left a captured frame of each level here.
        Run("python3", $"Tests/Mesa/race {retro} artifacts/mirrorkeep");
        Run("python3", $"Tests/Mesa/race {retro} artifacts/mirrorkeep");
    });

RunTarget(Argument("target", "Build"));

void Run(string program, string arguments, params (string Name, string Value)[] environment)
{
    var settings = new ProcessSettings
    {
        Arguments = arguments,
        EnvironmentVariables = environment.ToDictionary(pair => pair.Name, pair => pair.Value),
    };
    if (StartProcess(program, settings) != 0)
    {
        throw new CakeException($"{program} {arguments} failed");
    }
}
