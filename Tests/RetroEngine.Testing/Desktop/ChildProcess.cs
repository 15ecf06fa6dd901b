using System.Diagnostics;

namespace RetroEngine.Testing;

/// <summary>A program that a test started; disposing ends it if it still runs.</summary>
public sealed class ChildProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly Task<string> _errors;

    /// <summary>Starts a program; a null value in the environment removes that variable.</summary>
    public ChildProcess(
        string program, IEnumerable<string> arguments, params (string Name, string? Value)[] environment)
    {
        var start =
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in environment)
        {
            start.Environment.Remove(name);
            if (value is not null)
            {
                start.Environment[name] = value;
            }
        }

        _process = Process.Start(start) ?? throw new InvalidOperationException($"cannot start {program}");
        _errors = _process.StandardError.ReadToEndAsync();
    }

    public int Id => _process.Id;

    public bool HasExited => _process.HasExited;

    /// <summary>
    /// Waits for the next line of standard output; an early end is reported with the program's errors.
    /// </summary>
    public string ReadLine() => _process.StandardOutput.ReadLineAsync().WaitAsync(Patience).GetAwaiter().GetResult()
        ?? throw new InvalidOperationException($"{_process.StartInfo.FileName} ended early: {_errors.Result}");

    /// <summary>Waits for the end, and gives the exit code, the rest of the output, and the errors.</summary>
    public (int ExitCode, string Output, string Errors) Finish()
    {
        var output = _process.StandardOutput.ReadToEndAsync();
        return _process.WaitForExit(Patience)
            ? (_process.ExitCode, output.Result, _errors.Result)
            : throw new TimeoutException($"{_process.StartInfo.FileName} did not end");
    }

    /// <summary>Asks the program to end in good order, as <c>kill</c> does on Unix, and waits for it.</summary>
    public (int ExitCode, string Output, string Errors) Terminate()
    {
        if (!HasExited)
        {
            using var kill = new ChildProcess("sh", ["-c", $"kill {Id}"]);
            kill.Finish();
        }

        return Finish();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
