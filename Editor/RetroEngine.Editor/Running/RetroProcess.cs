using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace RetroEngine.Editor;

/// <summary>Runs the <c>retro</c> command in a process of its own.</summary>
internal static class RetroProcess
{
    /// <summary>Runs it to its end, or until it is stopped, and gives its exit code.</summary>
    /// <param name="host">Says where the command is.</param>
    /// <param name="arguments">What follows <c>retro</c>.</param>
    /// <param name="write">Takes each line of its output, on another thread.</param>
    /// <param name="stop">Ends the process.</param>
    public static async Task<int> Run(
        EditorHost host, IEnumerable<string> arguments, Action<string> write, CancellationToken stop)
    {
        using var process = new Process
        {
            StartInfo = new ProcessStartInfo(host.Retro[0], host.Retro.Skip(1).Concat(arguments))
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
                CreateNoWindow = true,
            },
        };
        void Forward(object sender, DataReceivedEventArgs line)
        {
            if (line.Data is { } text)
            {
                write(text);
            }
        }

        process.OutputDataReceived += Forward;
        process.ErrorDataReceived += Forward;
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            throw new EditException($"{host.Retro[0]} cannot be started: {error.Message}");
        }

        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        using var killer = stop.Register(() => process.Kill(entireProcessTree: true));
        await process.WaitForExitAsync(CancellationToken.None);
        return process.ExitCode;
    }
}
