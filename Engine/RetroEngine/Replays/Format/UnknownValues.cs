using MessagePack;

namespace RetroEngine;

/// <summary>Passes over what a later version has added to a replay.</summary>
internal static class UnknownValues
{
    /// <summary>Skips values by counting, not by recursion, so that no nesting can overflow the stack.</summary>
    public static void Skip(ref MessagePackReader reader, int count)
    {
        for (long left = count; left > 0; left--)
        {
            switch (reader.NextMessagePackType)
            {
                case MessagePackType.Array:
                    left += reader.ReadArrayHeader();
                    break;
                case MessagePackType.Map:
                    left += 2L * reader.ReadMapHeader();
                    break;
                default:
                    reader.Skip();
                    break;
            }
        }
    }
}
