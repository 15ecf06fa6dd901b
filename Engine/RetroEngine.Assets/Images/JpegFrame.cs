namespace RetroEngine.Assets;

/// <summary>The size and the colour components of a JPEG image, and which of them its scans have covered.</summary>
internal sealed class JpegFrame
{
    private const int BlockSide = 8;

    /// <summary>Each component's blocks, across and down, in a unit that holds all components.</summary>
    private readonly Dictionary<int, (int Across, int Down)> _sampling = [];
    private readonly HashSet<int> _covered = [];

    public JpegFrame(ByteReader header)
    {
        header.Skip(1); // Bits a sample.
        Height = header.BigUInt16();
        Width = header.BigUInt16();
        ContentLimits.CheckImage(header.Path, Width, Height);
        for (int left = header.Byte(); left > 0; left--)
        {
            int id = header.Byte();
            int blocks = header.Byte();
            header.Skip(1); // Its quantization table.
            if (!_sampling.TryAdd(id, (Math.Max(blocks >> 4, 1), Math.Max(blocks & 15, 1))))
            {
                throw header.Fault("the JPEG image has a colour component twice; save it again");
            }
        }
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsCovered => _covered.IsSupersetOf(_sampling.Keys);

    /// <summary>Notes what a scan covers, and gives the count of units in which it is coded.</summary>
    public int AddScan(ByteReader header)
    {
        int[] components = new int[header.Byte()];
        for (int i = 0; i < components.Length; i++)
        {
            components[i] = header.Byte();
            header.Skip(1); // Its Huffman tables.
        }

        // The other scans of a progressive file only add detail to this kind.
        int firstCoefficient = header.Byte();
        header.Skip(1);
        bool refines = header.Byte() >> 4 != 0;
        if (firstCoefficient == 0 && !refines)
        {
            _covered.UnionWith(components);
        }

        // A scan of one component is coded block by block.
        var (across, down) = components is [int only] ? _sampling.GetValueOrDefault(only) : (1, 1);
        int unitWidth = BlockSide * _sampling.Values.Aggregate(1, (most, each) => Math.Max(most, each.Across));
        int unitHeight = BlockSide * _sampling.Values.Aggregate(1, (most, each) => Math.Max(most, each.Down));
        return RoundedUp(Width * across, unitWidth) * RoundedUp(Height * down, unitHeight);
    }

    private static int RoundedUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;
}
