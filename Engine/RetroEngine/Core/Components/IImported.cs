namespace RetroEngine;

/// <summary>
/// A component that holds data from a model or map outside its described fields, which a reload must carry over.
/// </summary>
internal interface IImported<T>
    where T : struct
{
    void CopyImportedTo(ref T live);
}
