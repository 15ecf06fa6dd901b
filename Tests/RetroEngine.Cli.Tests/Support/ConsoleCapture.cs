using System.Text;

namespace RetroEngine.Cli.Tests;

/// <summary>Stands in for a stream of the console, and gives each test only what it wrote itself.</summary>
internal sealed class ConsoleCapture : TextWriter
{
    private readonly AsyncLocal<StringBuilder?> _text = new();
    private readonly TextWriter _console;

    public ConsoleCapture(TextWriter console, Action<TextWriter> replace)
    {
        _console = console;
        replace(this);
    }

    public override Encoding Encoding => _console.Encoding;

    /// <summary>Gathers what the caller and the threads that it starts write from now on.</summary>
    public StringBuilder Begin()
    {
        _text.Value = new StringBuilder();
        return _text.Value;
    }

    public void End() => _text.Value = null;

    public override void Write(char value)
    {
        if (_text.Value is { } text)
        {
            text.Append(value);
        }
        else
        {
            _console.Write(value);
        }
    }
}
