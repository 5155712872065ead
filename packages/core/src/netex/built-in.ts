import type { AnyRule } from './rule.js';
import codesAreInExternalList from './rules/codesAreInExternalList.js';
import everyLineIsReferenced from './rules/everyLineIsReferenced.js';
import everyScheduledStopPointHasAName from './rules/everyScheduledStopPointHasAName.js';
import everyStopPlaceHasACorrectStopPlaceType from './rules/everyStopPlaceHasACorrectStopPlaceType.js';
import everyStopPlaceHasAName from './rules/everyStopPlaceHasAName.js';
import everyStopPlaceIsReferenced from './rules/everyStopPlaceIsReferenced.js';
import everyStopPointHaveArrivalAndDepartureTime from './rules/everyStopPointHaveArrivalAndDepartureTime.js';
import everyStopPointIsAssigned from './rules/everyStopPointIsAssigned.js';
import everyStopPointIsReferenced from './rules/everyStopPointIsReferenced.js';
import frameDefaultsHaveALocaleAndTimeZone from './rules/frameDefaultsHaveALocaleAndTimeZone.js';
import locationsAreReferencingTheSamePoint from './rules/locationsAreReferencingTheSamePoint.js';
import netexKeyRefConstraints from './rules/netexKeyRefConstraints.js';
import netexUniqueConstraints from './rules/netexUniqueConstraints.js';
import passingTimesIsNotDecreasing from './rules/passingTimesIsNotDecreasing.js';
import referencesHaveCorrectClass from './rules/referencesHaveCorrectClass.js';
import stopIdentifiersFollowProfile from './rules/stopIdentifiersFollowProfile.js';
import stopPlaceLiesInItsTariffZone from './rules/stopPlaceLiesInItsTariffZone.js';
import stopPlaceQuayDistanceIsReasonable from './rules/stopPlaceQuayDistanceIsReasonable.js';
import tariffHasItsStructure from './rules/tariffHasItsStructure.js';
import transferDistanceIsReasonable from './rules/transferDistanceIsReasonable.js';
import travelSpeedIsReasonable from './rules/travelSpeedIsReasonable.js';
import validityFallsWithinFrame from './rules/validityFallsWithinFrame.js';
import validityRangesAreOrdered from './rules/validityRangesAreOrdered.js';

export const BUILT_IN_RULES: readonly AnyRule[] = [
  validityRangesAreOrdered,
  everyStopPointHaveArrivalAndDepartureTime,
  passingTimesIsNotDecreasing,
  everyStopPlaceHasAName,
  everyScheduledStopPointHasAName,
  frameDefaultsHaveALocaleAndTimeZone,
  everyStopPlaceHasACorrectStopPlaceType,
  stopPlaceQuayDistanceIsReasonable,
  locationsAreReferencingTheSamePoint,
  everyLineIsReferenced,
  everyStopPointIsReferenced,
  everyStopPointIsAssigned,
  everyStopPlaceIsReferenced,
  stopIdentifiersFollowProfile,
  netexUniqueConstraints,
  netexKeyRefConstraints,
  referencesHaveCorrectClass,
  validityFallsWithinFrame,
  stopPlaceLiesInItsTariffZone,
  tariffHasItsStructure,
  travelSpeedIsReasonable,
  transferDistanceIsReasonable,
  codesAreInExternalList,
];
