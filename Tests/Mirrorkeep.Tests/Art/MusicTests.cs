using Mirrorkeep.Art;

namespace Mirrorkeep.Tests;

public sealed class MusicTests
{
    [Fact]
    public void Each_piece_has_its_own_tempo_and_is_long()
    {
        var songs = Soundtrack.Songs();

        Assert.Distinct(songs.Select(song => song.Tempo));
        Assert.All(songs, song => Assert.InRange(song.Length * 15 / song.Tempo, 100, 240));
    }

    [Fact]
    public void A_line_gives_notes_degrees_and_chords()
    {
        var notes = Staff.Read("bb4:2 r (3) *", new Section("C,Dm"), 8, "g3");

        Assert.Equal([(0, 70), (4, 65), (6, 57), (6, 62), (6, 65)], notes.Select(note => (note.Start, note.Pitch)));
        Assert.Equal(4, Assert.Single(notes, note => note.IsSoft).Start);
    }

    [Theory]
    [InlineData("c4:4")]
    [InlineData("c4:6 d4")]
    [InlineData("c4:8 | d4 | e4")]
    [InlineData("h4:8")]
    public void A_line_that_does_not_add_up_is_refused(string line) =>
        Assert.Throws<FormatException>(() => Staff.Read(line, new Section("C G"), 8, "g3").ToList());

    [Fact]
    public void Every_note_of_five_octaves_is_within_seven_cents()
    {
        var part = new Part(new Tone("sine", 1), 64);
        var bank = new ModSampleBank();
        for (int pitch = 33; pitch < 93; pitch++)
        {
            var cell = bank.CellFor(part, pitch);
            var (samples, loop) = bank.Samples[cell.Sample - 1].Recording;
            float[] held = samples[^loop..];
            int cycles = Enumerable.Range(0, loop).Count(i => held[i] < 0 && held[(i + 1) % loop] >= 0);
            float hertz = 3_546_895f / cell.Period * cycles / loop;

            Assert.Equal(pitch, 69 + (12 * Log(hertz / 440) / Log(2)), 0.07);
        }
    }
}
