namespace RetroEngine;

/// <summary>Gives a list the defaults of its items.</summary>
internal interface IStructFieldType<out T>
{
    T Create();
}
