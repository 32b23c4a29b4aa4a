export const exchangeCalls = {};
