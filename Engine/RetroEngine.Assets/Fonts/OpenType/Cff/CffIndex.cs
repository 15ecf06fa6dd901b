namespace RetroEngine.Assets;

/// <summary>A list of byte strings in a 'CFF ' table: a count, the width of an offset, offsets and the bytes.</summary>
internal sealed class CffIndex
{
    private readonly OpenTypeFile _file;
    private readonly int _offsets;
    private readonly int _offsetSize;

    public CffIndex(OpenTypeFile file, int at)
    {
        _file = file;
        Count = file.UInt16(at);

        // An empty list is its count alone.
        if (Count == 0)
        {
            End = at + 2;
            return;
        }

        _offsetSize = file.Byte(at + 2);
        _offsets = at + 3;
        if (_offsetSize is < 1 or > 4)
        {
            throw file.Damaged();
        }

        End = StartOf(Count);
    }

    public int Count { get; }

    /// <summary>Where the next structure starts.</summary>
    public int End { get; }

    public ByteReader this[int index] => index >= 0 && index < Count
        ? new ByteReader(_file.Slice(StartOf(index), StartOf(index + 1) - StartOf(index)), _file.Path)
        : throw _file.Damaged();

    private int StartOf(int index)
    {
        int offset = 0;
        foreach (byte part in _file.Slice(_offsets + (index * _offsetSize), _offsetSize))
        {
            offset = (offset << 8) | part;
        }

        // The first byte after the offsets is number 1.
        return _offsets + ((Count + 1) * _offsetSize) + offset - 1;
    }
}
