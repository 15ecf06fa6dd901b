namespace RetroEngine.Editor;

/// <summary>Settings that several controls show, and that tell them of each change.</summary>
internal abstract class Observable
{
    public event Action? Changed;

    protected void Set<T>(ref T setting, T value)
    {
        setting = value;
        Changed?.Invoke();
    }
}
