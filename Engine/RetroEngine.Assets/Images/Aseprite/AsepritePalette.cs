namespace RetroEngine.Assets;

/// <summary>An Aseprite file's palette, as its chunks change it from frame to frame.</summary>
internal sealed class AsepritePalette
{
    private const int Size = 256;

    private bool _hasNewForm;

    /// <summary>The colours now. A change makes a new array, so earlier frames keep theirs.</summary>
    public Rgba[] Colors { get; private set; } = new Rgba[Size];

    public void Read(ByteReader chunk)
    {
        _hasNewForm = true;
        Colors = [.. Colors];
        chunk.Skip(4); // The palette's size.
        uint first = chunk.UInt32();
        uint last = chunk.UInt32();
        chunk.Skip(8);
        for (uint index = first; index <= last && index < Size; index++)
        {
            bool hasName = (chunk.UInt16() & 1) != 0;
            Colors[index] = new Rgba(chunk.Byte(), chunk.Byte(), chunk.Byte(), chunk.Byte());
            if (hasName)
            {
                AsepriteReader.ReadName(ref chunk);
            }
        }
    }

    /// <summary>Reads the form without alpha, which is only a copy for old programs if the file has both.</summary>
    public void ReadOld(ByteReader chunk, int brightest)
    {
        byte Scaled(byte level) => (byte)(((level * 255) + (brightest / 2)) / brightest);

        if (_hasNewForm)
        {
            return;
        }

        Colors = [.. Colors];
        int index = 0;
        for (int packets = chunk.UInt16(); packets > 0; packets--)
        {
            index += chunk.Byte();
            int count = chunk.Byte();
            for (int end = index + (count == 0 ? Size : count); index < end; index++)
            {
                Colors[index % Size] = new Rgba(Scaled(chunk.Byte()), Scaled(chunk.Byte()), Scaled(chunk.Byte()));
            }
        }
    }
}
