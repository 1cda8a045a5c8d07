// These tests mostly wait for a server to play in real time, so more of them can run at once than there are cores.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]
