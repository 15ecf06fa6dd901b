namespace Mirrorkeep.Art;

/// <summary>A piece of music, which plays its sections in order and then begins again.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Tempo">Quarter notes a minute.</param>
/// <param name="BarLength">Sixteenth notes in a bar.</param>
/// <param name="Form">The sections.</param>
internal sealed record Song(string Name, int Tempo, int BarLength, Section[] Form)
{
    public int Length => Form.Sum(section => section.Bars.Length) * BarLength;

    /// <summary>Every note, with the part that plays it.</summary>
    public IEnumerable<(Part Part, Note Note)> Notes()
    {
        int start = 0;
        foreach (var section in Form)
        {
            foreach (var (part, line) in section.Lines)
            {
                foreach (var note in Staff.Read(line, section, BarLength, part.Lowest))
                {
                    yield return (part, note with { Start = start + note.Start });
                }
            }

            start += section.Bars.Length * BarLength;
        }
    }
}
