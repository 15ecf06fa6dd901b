namespace Mirrorkeep.Art;

/// <summary>Samples of any loudness, of which the last <paramref name="LoopLength"/> repeat.</summary>
internal sealed record Recording(float[] Samples, int LoopLength = 0);
