/** What the schemas' types do not say, or say wrongly. */
export const CORRECTIONS = {
  /** The model has these as kinds of each other, but the schemas give them only a common base. */
  parents: {
    StopPointInJourneyPattern: ['PointInJourneyPattern'],
    TimingPointInJourneyPattern: ['PointInJourneyPattern'],
    FarePointInPattern: ['PointInJourneyPattern'],
  },
  /** More classes that a reference may point to, by the class that it expects. The standard's own examples do so. */
  targets: {
    Version: ['VersionFrame'],
    FarePointInPattern: ['PointInJourneyPattern'],
    ParkingProperties: ['Parking'],
    Place: ['ScheduledStopPoint'],
    TrainBlock: ['CompoundBlock'],
    TrailingElementType: ['TrainElement'],
    TractiveElementType: ['TrainElement'],
  },
  /** Classes so wide that a reference whose name says more is held to its name. */
  tooWide: ['Entity', 'EntityInVersion', 'DataManagedObject', 'TypeOfValue'],
};
