namespace RetroEngine.Lua;

/// <summary>
/// Keeps calls that go back and forth between scripts and the engine from overflowing the native stack.
/// </summary>
/// <remarks>
/// Lua allows each state 200 nested C calls of up to 2 KB, so the guard leaves room for that many more.
/// </remarks>
internal sealed class StackGuard
{
    private const int DeepestNesting = 24;
    private const int MostBytes = 256 * 1024;

    private int _nesting;
    private nint _outermost;

    public unsafe bool TryEnter()
    {
        byte here;
        _outermost = _nesting == 0 ? (nint)(&here) : _outermost;
        bool hasRoom = _nesting < DeepestNesting && _outermost - (nint)(&here) < MostBytes;
        _nesting += hasRoom ? 1 : 0;
        return hasRoom;
    }

    public void Leave() => _nesting--;
}
