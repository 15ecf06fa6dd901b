using System.Text;

namespace RetroEngine;

/// <summary>Passes messages on, and remembers the last of them for a crash report.</summary>
internal sealed class RecentLog(TextWriter output) : TextWriter
{
    private const int KeptCharacters = 32 * 1024;

    private readonly StringBuilder _recent = new();

    public override Encoding Encoding => output.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        output.Write(value);
        _recent.Append(value);
        if (_recent.Length > KeptCharacters * 2)
        {
            _recent.Remove(0, _recent.Length - KeptCharacters);
        }
    }

    public override string ToString() => _recent.ToString();
}
